package org.openmgcf.tools.demo;

import org.openmgcf.mgcf.config.yaml.Value;

/** What {@code --media} names. */
enum MediaType {
    STATIC,
    MGCP,
    H248;

    @Override
    public String toString() {
        return Value.wordFor(this);
    }
}
