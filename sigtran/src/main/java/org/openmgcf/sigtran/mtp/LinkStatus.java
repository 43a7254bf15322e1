package org.openmgcf.sigtran.mtp;

/**
 * One link as an operator sees it.
 *
 * @param detail one line of plain text: the peer of a link that works, or why it does not and what to check
 */
public record LinkStatus(String name, State state, String detail) {

    /** How far the link has come. */
    public enum State {
        /** There is no connection to the peer. */
        DOWN,
        /** Connected, and not yet allowed to carry traffic. */
        STARTING,
        /** Ready to take over from the link or node that carries the traffic. */
        STANDBY,
        ACTIVE
    }
}
