package org.openmgcf.media.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Clock;
import org.openmgcf.core.time.Timer;
import org.openmgcf.media.MediaConnection;

/**
 * Reliable commands to one device over UDP, and our replies to its own (RFC 3435 3.5, RFC 3525 D.1).
 *
 * @param <R> the protocol's final response
 */
public final class Transactions<R> {
    public static final Duration FIRST_RETRANSMISSION = Duration.ofMillis(200);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(4);

    /** RFC 3435's T-MAX: provisional responses prolong a transaction no further. */
    private static final Duration LONGEST_TRANSACTION = Duration.ofSeconds(20);

    /** RFC 3435's T-HIST. */
    private static final Duration REPLY_LIFETIME = Duration.ofSeconds(30);

    private static final int MAX_REPLIES = 1024;
    private static final int MAX_REPLY_OCTETS = 1 << 20;

    /** MGCP's highest, which suits H.248 too. */
    private static final long MAX_ID = 999_999_999;

    /** Ids start from the time of day, so a run that used fewer than this leaves the next run fresh ones. */
    private static final long IDS_PER_MILLISECOND = 20;

    /** Stands for a command, which may be large. The id alone would not do, because a device that has restarted may use it again. */
    private record Fingerprint(long id, int hash) {}

    private record SentReply(Octets octets, Duration expiry) {}

    private final Environment environment;
    private final Clock clock;
    private final Duration timeout;
    private final Consumer<Octets> wire;
    private final Map<Long, Outstanding> outstanding = new HashMap<>();
    private final Map<Fingerprint, SentReply> replies = new LinkedHashMap<>();
    private int replyOctets;
    private long lastId;

    public Transactions(Environment environment, Duration timeout, Consumer<Octets> wire) {
        this.environment = environment;
        this.clock = environment.clock();
        this.timeout = timeout;
        this.wire = wire;
        this.lastId = Math.floorMod(clock.now().toEpochMilli() * IDS_PER_MILLISECOND, MAX_ID);
    }

    /**
     * Sends a command until it is answered or has timed out.
     *
     * @param command encodes it with its transaction id, each time that it is sent
     * @return what forgets the command
     */
    public Timer send(LongFunction<Octets> command, Consumer<R> onResponse, Consumer<Refusal> onTimeout) {
        lastId = lastId % MAX_ID + 1;
        var transaction = new Outstanding(lastId, command, onResponse, onTimeout);
        outstanding.put(lastId, transaction);
        transaction.transmit();
        return transaction::end;
    }

    public void onProvisional(long id) {
        Outstanding transaction = outstanding.get(id);
        if (transaction != null) {
            transaction.prolong();
        }
    }

    /** Returns false for a response that is late or a duplicate, which nobody hears. */
    public boolean onFinal(long id, R response) {
        Outstanding transaction = outstanding.get(id);
        if (transaction == null) {
            return false;
        }
        transaction.end();
        transaction.onResponse.accept(response);
        return true;
    }

    /** Sends the earlier reply again if the command is a duplicate, and says whether it was. */
    public boolean repeatReply(long id, Record command) {
        var key = new Fingerprint(id, command.hashCode());
        SentReply earlier = replies.get(key);
        if (earlier == null || earlier.expiry().compareTo(clock.elapsed()) <= 0) {
            forgetReply(key);
            return false;
        }
        wire.accept(earlier.octets());
        return true;
    }

    /** For a command that {@link #repeatReply} has found to be new. */
    public void reply(long id, Record command, Octets reply) {
        replies.put(
                new Fingerprint(id, command.hashCode()),
                new SentReply(reply, clock.elapsed().plus(REPLY_LIFETIME)));
        replyOctets += reply.length();
        while (replies.size() > MAX_REPLIES || replyOctets > MAX_REPLY_OCTETS) {
            forgetReply(replies.keySet().iterator().next());
        }
        wire.accept(reply);
    }

    /** For when the whole device goes down: its next start may repeat the last one's announcement to the letter. */
    public void forgetReplies() {
        replies.clear();
        replyOctets = 0;
    }

    /** Sends what is neither repeated nor answered: an acknowledgement, or an error about a malformed message. */
    public void sendOnce(Octets message) {
        wire.accept(message);
    }

    private void forgetReply(Fingerprint key) {
        SentReply forgotten = replies.remove(key);
        replyOctets -= forgotten == null ? 0 : forgotten.octets().length();
    }

    private final class Outstanding {
        private final long id;
        private final LongFunction<Octets> command;
        private final Consumer<R> onResponse;
        private final Consumer<Refusal> onTimeout;
        private final Duration start = clock.elapsed();
        private Duration limit = timeout;
        private Duration pause = FIRST_RETRANSMISSION;
        private Timer timer = Timer.NONE;

        Outstanding(long id, LongFunction<Octets> command, Consumer<R> onResponse, Consumer<Refusal> onTimeout) {
            this.id = id;
            this.command = command;
            this.onResponse = onResponse;
            this.onTimeout = onTimeout;
        }

        void transmit() {
            wire.accept(command.apply(id));
            await();
        }

        void prolong() {
            limit = timeout.compareTo(LONGEST_TRANSACTION) > 0 ? timeout : LONGEST_TRANSACTION;
            pause = LONGEST_PAUSE;
            timer.cancel();
            await();
        }

        void end() {
            timer.cancel();
            outstanding.remove(id);
        }

        private void await() {
            Duration left = start.plus(limit).minus(clock.elapsed());
            timer = pause.compareTo(left) < 0
                    ? clock.schedule(pause, this::retransmit)
                    : clock.schedule(left, this::giveUp);
        }

        private void retransmit() {
            environment.counters().increment(Counter.MEDIA_RETRANSMISSIONS);
            Duration doubled = pause.multipliedBy(2);
            pause = doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
            transmit();
        }

        private void giveUp() {
            end();
            onTimeout.accept(
                    new Refusal(MediaConnection.Failure.TIMED_OUT, "no response in " + limit.toMillis() + " ms"));
        }
    }
}
