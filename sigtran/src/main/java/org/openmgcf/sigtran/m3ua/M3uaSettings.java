package org.openmgcf.sigtran.m3ua;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.openmgcf.sigtran.m3ua.codec.TrafficMode;
import org.openmgcf.sigtran.mtp.PointCode;

/**
 * What the M3UA procedures of one link need to know. An optional value that is absent is never sent.
 *
 * @param priority lower is preferred; links of equal priority share the load
 * @param destinations the point codes that lie behind this link; all, if it is empty
 * @param registersRoutingKey a connecting link asks its peer for a routing context, with our point code as the key
 * @param ipsp the peer is itself the destination, with no SS7 network behind it, so nothing is audited
 * @param ackTimeout T(ack), after which a request is sent again
 * @param heartbeat T(beat); zero sends no heartbeats
 * @param auditInterval the time between DAUDs for destinations that are not available; zero sends none at all
 * @param maxReconnectDelay the longest wait between attempts to connect
 */
public record M3uaSettings(
        OptionalLong routingContext,
        OptionalLong networkAppearance,
        OptionalLong aspIdentifier,
        Optional<TrafficMode> trafficMode,
        int priority,
        Set<PointCode> destinations,
        boolean registersRoutingKey,
        boolean ipsp,
        Duration ackTimeout,
        Duration heartbeat,
        Duration auditInterval,
        Duration maxReconnectDelay) {

    public static final M3uaSettings DEFAULTS = builder().build();

    public M3uaSettings {
        destinations = Set.copyOf(destinations);
        requireUnsigned32("routing context", routingContext);
        requireUnsigned32("network appearance", networkAppearance);
        requireUnsigned32("ASP identifier", aspIdentifier);
        if (ackTimeout.compareTo(Duration.ZERO) <= 0 || maxReconnectDelay.compareTo(Duration.ZERO) <= 0) {
            throw new IllegalArgumentException("T(ack) and the reconnection delay must be longer than zero");
        }
        if (heartbeat.isNegative() || auditInterval.isNegative()) {
            throw new IllegalArgumentException("The heartbeat and audit intervals cannot be negative");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    OptionalLong trafficModeType() {
        return trafficMode.map(mode -> OptionalLong.of(mode.code())).orElse(OptionalLong.empty());
    }

    boolean leadsTo(PointCode destination) {
        return destinations.isEmpty() || destinations.contains(destination);
    }

    private static void requireUnsigned32(String what, OptionalLong value) {
        if (value.orElse(0) >>> 32 != 0) {
            throw new IllegalArgumentException("The " + what + " must be from 0 to 4294967295");
        }
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private OptionalLong routingContext = OptionalLong.empty();
        private OptionalLong networkAppearance = OptionalLong.empty();
        private OptionalLong aspIdentifier = OptionalLong.empty();
        private Optional<TrafficMode> trafficMode = Optional.empty();
        private int priority;
        private Set<PointCode> destinations = Set.of();
        private boolean registersRoutingKey;
        private boolean ipsp;
        private Duration ackTimeout = Duration.ofSeconds(2);
        private Duration heartbeat = Duration.ofSeconds(10);
        private Duration auditInterval = Duration.ofSeconds(30);
        private Duration maxReconnectDelay = Duration.ofSeconds(5);

        private Builder() {}

        public Builder routingContext(long value) {
            routingContext = OptionalLong.of(value);
            return this;
        }

        public Builder networkAppearance(long value) {
            networkAppearance = OptionalLong.of(value);
            return this;
        }

        public Builder aspIdentifier(long value) {
            aspIdentifier = OptionalLong.of(value);
            return this;
        }

        public Builder trafficMode(TrafficMode value) {
            trafficMode = Optional.of(value);
            return this;
        }

        public Builder priority(int value) {
            priority = value;
            return this;
        }

        public Builder destinations(Set<PointCode> value) {
            destinations = value;
            return this;
        }

        public Builder registersRoutingKey(boolean value) {
            registersRoutingKey = value;
            return this;
        }

        public Builder ipsp(boolean value) {
            ipsp = value;
            return this;
        }

        public Builder ackTimeout(Duration value) {
            ackTimeout = value;
            return this;
        }

        public Builder heartbeat(Duration value) {
            heartbeat = value;
            return this;
        }

        public Builder auditInterval(Duration value) {
            auditInterval = value;
            return this;
        }

        public Builder maxReconnectDelay(Duration value) {
            maxReconnectDelay = value;
            return this;
        }

        public M3uaSettings build() {
            return new M3uaSettings(
                    routingContext,
                    networkAppearance,
                    aspIdentifier,
                    trafficMode,
                    priority,
                    destinations,
                    registersRoutingKey,
                    ipsp,
                    ackTimeout,
                    heartbeat,
                    auditInterval,
                    maxReconnectDelay);
        }
    }
}
