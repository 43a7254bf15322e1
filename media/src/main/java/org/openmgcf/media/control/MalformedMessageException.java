package org.openmgcf.media.control;

/** A datagram that is not a message of its protocol. */
public final class MalformedMessageException extends Exception {
    private static final long serialVersionUID = 1;

    public MalformedMessageException(String problem) {
        super(problem, null, false, false);
    }
}
