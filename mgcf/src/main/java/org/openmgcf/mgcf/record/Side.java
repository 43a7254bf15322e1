package org.openmgcf.mgcf.record;

import java.util.Locale;

/** Who started or ended something. */
public enum Side {
    SIP,
    ISUP,
    GATEWAY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
