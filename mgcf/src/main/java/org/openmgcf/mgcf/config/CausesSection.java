package org.openmgcf.mgcf.config;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.mgcf.mapping.CauseMapping;
import org.openmgcf.mgcf.mapping.CauseProfile;

/** Reads the section {@code causes}. */
final class CausesSection {
    private CausesSection() {}

    static CauseMapping read(Value value) {
        Section causes = value.section("profile", "to-sip", "to-isup");
        return new CauseMapping(
                causes.get("profile", key -> key.choice(CauseProfile.class), CauseProfile.LATE),
                table(causes.nested("to-sip"), CausesSection::cause, status -> status.integer(400, 699)),
                table(causes.nested("to-isup"), status -> status.integer(300, 699), CausesSection::cause));
    }

    static int cause(Value value) {
        return value.integer(1, 127);
    }

    private static Map<Integer, Integer> table(
            Value value, Function<Value, Integer> key, Function<Value, Integer> entry) {
        var table = new HashMap<Integer, Integer>();
        value.entries().forEach((name, row) -> table.put(key.apply(row.withText(name)), entry.apply(row)));
        return Map.copyOf(table);
    }
}
