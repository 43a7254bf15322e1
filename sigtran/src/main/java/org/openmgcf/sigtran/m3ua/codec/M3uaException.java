package org.openmgcf.sigtran.m3ua.codec;

/** Octets that are not an M3UA message, with the code of the ERR that answers them. */
public final class M3uaException extends Exception {
    private final ErrorCode code;

    M3uaException(ErrorCode code, String problem) {
        // No stack trace: a peer decides how often this is thrown.
        super(problem, null, false, false);
        this.code = code;
    }

    public ErrorCode code() {
        return code;
    }
}
