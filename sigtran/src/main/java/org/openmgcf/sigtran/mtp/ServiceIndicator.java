package org.openmgcf.sigtran.mtp;

/** The user part that a message is for (Q.704 14.2.1). */
public record ServiceIndicator(int code) {
    public static final int MAX = 15;
    public static final ServiceIndicator ISUP = new ServiceIndicator(5);
    public static final ServiceIndicator BICC = new ServiceIndicator(13);

    public ServiceIndicator {
        if (code < 0 || code > MAX) {
            throw new IllegalArgumentException("A service indicator is from 0 to 15, not " + code);
        }
    }
}
