package org.openmgcf.sip.transaction;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;

/** Decides which requests for a UDP peer go over TCP, because a datagram might be fragmented (RFC 3261 18.1.1). */
final class LargeRequests {
    private static final int MAX_OCTETS_ON_UDP = 1300;
    private static final int MAX_REMEMBERED = 1024;

    /** A firewall that drops TCP would otherwise delay every call by the time that a connection is given. */
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(5);

    private final Clock clock;
    private final SipTransport transport;
    private final Map<Endpoint, Duration> pausedUntil = new HashMap<>();

    LargeRequests(Clock clock, SipTransport transport) {
        this.clock = clock;
        this.transport = transport;
    }

    /** The TCP flow to try first, if any. */
    Optional<Flow> detour(Flow flow, int octets) {
        if (flow.protocol() != Protocol.UDP || octets <= MAX_OCTETS_ON_UDP) {
            return Optional.empty();
        }
        var tcp = new Endpoint(Protocol.TCP, flow.reconnectEndpoint().address());
        boolean paused = pausedUntil.getOrDefault(tcp, Duration.ZERO).compareTo(clock.elapsed()) > 0;
        return paused ? Optional.empty() : transport.flowTo(tcp);
    }

    void onFailure(Flow detour) {
        if (pausedUntil.size() >= MAX_REMEMBERED) {
            pausedUntil.clear();
        }
        pausedUntil.put(detour.remote(), clock.elapsed().plus(PAUSE_AFTER_FAILURE));
    }
}
