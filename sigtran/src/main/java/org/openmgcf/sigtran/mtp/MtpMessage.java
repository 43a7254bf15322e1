package org.openmgcf.sigtran.mtp;

import org.openmgcf.core.Octets;

/**
 * A user part's message with its routing label.
 *
 * @param sls the signalling link selection: messages with the same value stay in order. ISUP gives the low four bits
 *     of the CIC.
 * @param payload for ISUP, from the CIC on
 */
public record MtpMessage(PointCode origin, PointCode destination, int sls, ServiceIndicator service, Octets payload) {
    public MtpMessage {
        if (sls < 0 || sls > 0xFF) {
            throw new IllegalArgumentException("An SLS is from 0 to 255, not " + sls);
        }
    }

    /** Which of several equal paths it takes. The Gray code spreads even a node that seizes only odd circuits. */
    public int shareAmong(int paths) {
        return (sls ^ (sls >> 1)) % paths;
    }
}
