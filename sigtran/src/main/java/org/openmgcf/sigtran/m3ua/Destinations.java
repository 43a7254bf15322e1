package org.openmgcf.sigtran.m3ua;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sigtran.m3ua.codec.ErrorCode;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;
import org.openmgcf.sigtran.m3ua.codec.Parameter;
import org.openmgcf.sigtran.m3ua.codec.Tag;
import org.openmgcf.sigtran.mtp.Link.Reach;
import org.openmgcf.sigtran.mtp.MtpStatus;
import org.openmgcf.sigtran.mtp.PointCode;
import org.openmgcf.sigtran.mtp.ServiceIndicator;

/**
 * What one peer has said about our destinations (RFC 4666 4.5). Each counts as available until the peer says otherwise,
 * because many peers never send a first DAVA.
 */
final class Destinations {
    private static final int POINT_CODE_BITS = 24;
    private static final String OSMO_STP_ANSWER = "Response to DAUD";

    private final Peer peer;
    private final M3uaLink link;
    private final LinkContext context;
    private final Map<PointCode, Reach> impaired = new TreeMap<>();
    private final Set<PointCode> asked = new HashSet<>();
    private final Set<PointCode> announcedUnavailable = new HashSet<>();
    private Timer auditTimer = Timer.NONE;

    Destinations(Peer peer, M3uaLink link) {
        this.peer = peer;
        this.link = link;
        this.context = link.context();
    }

    Reach reach(PointCode destination) {
        return context.settings().leadsTo(destination)
                ? impaired.getOrDefault(destination, Reach.AVAILABLE)
                : Reach.UNAVAILABLE;
    }

    /** A clause for the link's status; empty if the peer reaches everything. */
    String remark() {
        List<String> unavailable = impaired.keySet().stream()
                .filter(destination -> reach(destination) == Reach.UNAVAILABLE)
                .map(PointCode::toString)
                .toList();
        return unavailable.isEmpty() ? "" : "; it cannot reach point code " + String.join(", ", unavailable);
    }

    void mark(M3uaMessage message, Reach reach) {
        boolean isOsmoStpAnswer = isOsmoStpAnswer(message);
        for (PointCode destination : affectedBy(message)) {
            boolean wasAsked = asked.remove(destination);
            if (isOsmoStpAnswer && announcedUnavailable.contains(destination)) {
                continue;
            }
            if (reach == Reach.UNAVAILABLE && !isOsmoStpAnswer) {
                announcedUnavailable.add(destination);
            } else {
                announcedUnavailable.remove(destination);
            }
            if (reach != Reach.AVAILABLE) {
                impaired.put(destination, reach);
            } else if (impaired.remove(destination) == null && !wasAsked) {
                context.listener().onReturn(destination);
            }
        }
        link.reportChange();
    }

    /** DATA shows that its origin is alive, though not that the way back works, so the peer is asked. */
    void onDataFrom(PointCode origin) {
        if (audits() && impaired.get(origin) == Reach.UNAVAILABLE && !asked.contains(origin)) {
            ask(origin);
        }
    }

    void onCongestion(M3uaMessage scon) {
        OptionalLong indications = scon.parameters().number(Tag.CONGESTION_INDICATIONS);
        int level = (int) (indications.orElse(0) & 3);
        // 3.4.4: a network without levels omits the parameter, so a stated level of 0 means no congestion.
        if (indications.isEmpty() || level > 0) {
            report(scon, new MtpStatus.Congested(level));
        }
    }

    void onUserPartUnavailable(M3uaMessage dupu) {
        // 3.4.5: the cause comes first, in spite of the parameter's name.
        long causeAndUser = dupu.parameters().number(Tag.USER_CAUSE).orElseThrow();
        int user = (int) (causeAndUser & 0xFFFF);
        if (user > ServiceIndicator.MAX) {
            peer.refuse(ErrorCode.INVALID_PARAMETER_VALUE, "DUPU for the user part " + user);
            return;
        }
        MtpStatus.Cause cause = switch ((int) (causeAndUser >> 16)) {
            case 1 -> MtpStatus.Cause.UNEQUIPPED;
            case 2 -> MtpStatus.Cause.INACCESSIBLE;
            default -> MtpStatus.Cause.UNKNOWN;
        };
        report(dupu, new MtpStatus.UserPartUnavailable(new ServiceIndicator(user), cause));
    }

    /** We route for nobody, so only our own point code is available. Its DAVA goes last, to correct a masked DUNA. */
    void answerAudit(M3uaMessage daud) {
        PointCode own = context.self().pointCode();
        List<Long> asked = daud.parameters().numbers(Tag.AFFECTED_POINT_CODE);
        send(
                MessageType.DUNA,
                asked.stream().filter(entry -> entry != own.value()).toList());
        if (asked.stream().anyMatch(entry -> covers(entry, own))) {
            send(MessageType.DAVA, List.of((long) own.value()));
        }
    }

    /** Asks about every destination now, and from then on about those that are not available. */
    void startAudit() {
        if (audits()) {
            audit(behindLink());
        }
    }

    /** A peer tells only active ASPs of changes, so what it said no longer holds. */
    void forget() {
        auditTimer.cancel();
        impaired.clear();
        asked.clear();
        announcedUnavailable.clear();
    }

    private boolean audits() {
        return link instanceof ConnectingLink
                && !context.settings().ipsp()
                && !context.settings().auditInterval().isZero();
    }

    private void audit(Collection<PointCode> destinations) {
        Duration interval = context.settings().auditInterval();
        auditTimer = context.environment().clock().schedule(interval, () -> audit(impaired.keySet()));
        // Not every peer reads past the first point code of a list.
        destinations.forEach(this::ask);
    }

    private void ask(PointCode destination) {
        asked.add(destination);
        send(MessageType.DAUD, List.of((long) destination.value()));
    }

    private void send(MessageType type, List<Long> affected) {
        if (!affected.isEmpty()) {
            peer.send(peer.addressed(type).with(Parameter.of(Tag.AFFECTED_POINT_CODE, affected)));
        }
    }

    private void report(M3uaMessage message, MtpStatus status) {
        affectedBy(message).forEach(destination -> context.listener().onStatus(destination, status));
    }

    private List<PointCode> affectedBy(M3uaMessage message) {
        List<Long> entries = message.parameters().numbers(Tag.AFFECTED_POINT_CODE);
        return behindLink().stream()
                .filter(destination -> entries.stream().anyMatch(entry -> covers(entry, destination)))
                .toList();
    }

    private List<PointCode> behindLink() {
        return context.self().destinations().stream()
                .filter(context.settings()::leadsTo)
                .toList();
    }

    /** osmo-stp 1.6 answers DAUD by whether a route is configured, dead or not. Only what it announces is the truth. */
    private static boolean isOsmoStpAnswer(M3uaMessage message) {
        return message.parameters()
                .find(Tag.INFO_STRING)
                .filter(info ->
                        new String(info.value().toArray(), StandardCharsets.US_ASCII).startsWith(OSMO_STP_ANSWER))
                .isPresent();
    }

    // 3.4.1: the top octet says how many low bits of the point code are wild.
    private static boolean covers(long entry, PointCode pointCode) {
        long wildBits = Math.min(entry >> POINT_CODE_BITS, POINT_CODE_BITS);
        return ((entry & 0xFF_FFFF) ^ pointCode.value()) >> wildBits == 0;
    }
}
