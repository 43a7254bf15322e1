package org.openmgcf.mgcf.config.yaml;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A mapping whose keys have been checked. */
public final class Section {
    private final Value whole;
    private final Map<String, Value> entries;

    Section(Value whole, Map<String, Value> entries) {
        this.whole = whole;
        this.entries = entries;
    }

    /** @param example a value to suggest if the key is missing */
    public Value required(String key, String example) {
        return optional(key)
                .orElseThrow(() -> whole.emptyChild(key)
                        .complaint("is missing", "Add it, as in \"" + key + ": " + example + "\"."));
    }

    public Optional<Value> optional(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    public <T> T get(String key, Function<Value, T> reader, T fallback) {
        return optional(key).map(reader).orElse(fallback);
    }

    /** A nested mapping or list, which is empty if the key is absent. */
    public Value nested(String key) {
        return optional(key).orElseGet(() -> whole.emptyChild(key));
    }

    public ConfigException complaint(String problem, String remedy) {
        return whole.complaint(problem, remedy);
    }
}
