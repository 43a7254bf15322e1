package org.openmgcf.sip.socket;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Limits what all TCP connections together hold of unfinished and unsent messages. Past the limit, the one that has
 * gone longest without getting on is cut off, which spares a busy connection however much it holds.
 */
final class BufferBudget {
    static final int LIMIT_MEBIBYTES = 16;

    /** One connection. */
    interface Holder {
        /** Must free what it holds before it returns. */
        void cutOff(String why);
    }

    private final Map<Holder, Integer> longestStuckFirst = new LinkedHashMap<>();
    private long total;

    /** Sets how much it holds, and keeps its place unless that is nothing. */
    void holds(Holder holder, int octets) {
        Integer before = octets == 0 ? longestStuckFirst.remove(holder) : longestStuckFirst.put(holder, octets);
        total += octets - (before == null ? 0 : before);
    }

    /** It has finished a message, and so goes to the back. */
    void getsOn(Holder holder) {
        Integer octets = longestStuckFirst.remove(holder);
        if (octets != null) {
            longestStuckFirst.put(holder, octets);
        }
    }

    /** Call it outside any call's work, because a connection that closes fails the requests that wait in it. */
    void enforce() {
        while (total > LIMIT_MEBIBYTES << 20) {
            Holder stuck = longestStuckFirst.keySet().iterator().next();
            holds(stuck, 0);
            stuck.cutOff("Unfinished and unread messages hold over " + LIMIT_MEBIBYTES
                    + " MiB, and this connection has been stuck longest, so it is closed");
        }
    }
}
