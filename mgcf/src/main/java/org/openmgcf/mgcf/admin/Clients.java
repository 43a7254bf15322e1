package org.openmgcf.mgcf.admin;

import io.netty.channel.Channel;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The connections of the admin interface. One that waits for its client gives way to a new one, because a health check
 * that is locked out would restart a gateway that has calls. Only the listener's thread uses it.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if a close fails.
final class Clients {
    static final int MAX_CONNECTIONS = 256;
    static final int MAX_UNREAD_OCTETS = 64 << 20;

    private final Set<Channel> open = new HashSet<>();
    /** Those that have yet to ask, or to read a response of this size. The oldest is first. */
    private final Map<Channel, Integer> awaited = new LinkedHashMap<>();

    /** Returns false, and closes it, if every other connection is being served. */
    boolean admit(Channel channel) {
        if (open.size() >= MAX_CONNECTIONS) {
            awaited.keySet().stream().findFirst().ifPresent(this::cutOff);
        }
        if (open.size() >= MAX_CONNECTIONS) {
            channel.close();
            return false;
        }
        open.add(channel);
        awaited.put(channel, 0);
        channel.closeFuture().addListener(closed -> forget(channel));
        return true;
    }

    void onAsked(Channel channel) {
        awaited.remove(channel);
    }

    /** Older responses give way until the rest fit. The largest does not count, so a download may be of any size. */
    void onAnswered(Channel channel, int octets) {
        if (open.contains(channel)) {
            awaited.put(channel, octets);
        }
        while (unreadBesideTheLargest() > MAX_UNREAD_OCTETS) {
            cutOff(awaited.entrySet().stream()
                    .filter(entry -> entry.getValue() > 0)
                    .findFirst()
                    .orElseThrow()
                    .getKey());
        }
    }

    private long unreadBesideTheLargest() {
        return awaited.values().stream()
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .mapToLong(size -> size)
                .sum();
    }

    /** Its place is free at once, though TLS may take seconds to close. */
    private void cutOff(Channel channel) {
        forget(channel);
        channel.close();
    }

    private void forget(Channel channel) {
        open.remove(channel);
        awaited.remove(channel);
    }
}
