package org.openmgcf.mgcf.config;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.openmgcf.mgcf.config.yaml.Value;

/** Names that must differ from each other, and be safe in a log, a header and a metric's label. */
final class Names {
    private final Set<String> taken = new HashSet<>();

    String claim(Value value) {
        String name = value.matching(
                "[A-Za-z0-9][A-Za-z0-9._-]{0,63}",
                "a name",
                "Use up to 64 letters, digits, dots, dashes and underscores.");
        if (!taken.add(name.toLowerCase(Locale.ROOT))) {
            throw value.complaint("the name \"" + name + "\" is already in use", "Choose another.");
        }
        return name;
    }
}
