package org.openmgcf.tools.mediagateway;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Timer;
import org.openmgcf.media.control.MalformedMessageException;

/** What both protocols do over UDP: repeat the announcement of the start, and carry out each command only once. */
final class ControllerLink {

    static final Duration ANNOUNCEMENT_INTERVAL = Duration.ofSeconds(1);

    /** RFC 3435 3.5.1's T-HIST. */
    private static final Duration HISTORY = Duration.ofSeconds(30);

    private static final int MAX_REPLIES = 16_384;
    private static final int MAX_TRANSACTION_ID = 999_999_999;

    private record Sent(Octets reply, Duration expiry) {}

    private final Environment environment;
    private final InetSocketAddress controller;
    private final Consumer<Octets> wire;
    private final Map<Long, Sent> replies = new LinkedHashMap<>();
    private final long announcementId;
    private Optional<Octets> unanswered = Optional.empty();
    private Timer repetition = Timer.NONE;

    ControllerLink(Environment environment, InetSocketAddress controller, Consumer<Octets> wire) {
        this.environment = environment;
        this.controller = controller;
        this.wire = wire;
        this.announcementId = environment.random().nextLong(1, MAX_TRANSACTION_ID);
    }

    /** @param announcement makes the message from its transaction id */
    void announce(LongFunction<Octets> announcement) {
        unanswered = Optional.of(announcement.apply(announcementId));
        repeatAnnouncement();
    }

    void onReply(long transactionId) {
        if (transactionId == announcementId) {
            unanswered = Optional.empty();
            repetition.cancel();
        }
    }

    /** @param execution carries the command out and gives its reply */
    void onCommand(long transactionId, Supplier<Octets> execution) {
        // RFC 3435 4.4.6: the controller must hear of the restart first, or it would later undo what it has built.
        repeatAnnouncement();
        Duration now = environment.clock().elapsed();
        forgetOldReplies(now);
        send(replies.computeIfAbsent(transactionId, id -> new Sent(execution.get(), now.plus(HISTORY)))
                .reply());
    }

    void send(Octets datagram) {
        wire.accept(datagram);
    }

    void reportMalformed(MalformedMessageException problem) {
        environment
                .badInput()
                .report(
                        Counter.MEDIA_MALFORMED,
                        NetUtil.toSocketAddressString(controller),
                        String.valueOf(problem.getMessage()));
    }

    private void repeatAnnouncement() {
        unanswered.ifPresent(announcement -> {
            repetition.cancel();
            repetition = environment.clock().schedule(ANNOUNCEMENT_INTERVAL, this::repeatAnnouncement);
            send(announcement);
        });
    }

    private void forgetOldReplies(Duration now) {
        Iterator<Sent> oldestFirst = replies.values().iterator();
        while (oldestFirst.hasNext()
                && (oldestFirst.next().expiry().compareTo(now) <= 0 || replies.size() > MAX_REPLIES)) {
            oldestFirst.remove();
        }
    }
}
