package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.Optional;
import org.openmgcf.sip.header.Syntax;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.Refusal;

/** Negotiates how often one session is refreshed, and by whom (RFC 4028 7 to 9). Times are in seconds. */
final class SessionInterval {
    enum Refresher {
        WE,
        PEER,
        /** The peer has agreed to nothing, and we refresh only to learn whether it is still there. */
        WE_UNASKED
    }

    record Terms(long seconds, Refresher refresher) {
        Duration length() {
            return Duration.ofSeconds(seconds);
        }
    }

    private static final long LEAST = SipSettings.MIN_SESSION_INTERVAL.toSeconds();
    private static final String REFRESHER = "refresher";
    private static final String UAC = "uac";
    private static final String UAS = "uas";

    private final Optional<Duration> configured;
    private Optional<Terms> terms = Optional.empty();

    /** The largest Min-SE that the session has met. */
    private long minimum = LEAST;

    SessionInterval(SipSettings settings) {
        configured = settings.sessionInterval();
    }

    /** A sender that does not support the extension would not understand 422. */
    static Optional<Refusal> objectionTo(SipRequest request) {
        boolean refreshes = request.method() == Method.INVITE || request.method() == Method.UPDATE;
        return seconds(request, HeaderNames.SESSION_EXPIRES)
                .filter(asked -> refreshes && asked < LEAST && supportsTimer(request))
                .map(asked -> Refusal.of(Status.SESSION_INTERVAL_TOO_SMALL, Headers.of(HeaderNames.MIN_SE, LEAST)));
    }

    /** Nothing while the session has no timer. */
    Optional<Terms> terms() {
        return terms;
    }

    /** For an INVITE or UPDATE of ours. The first leaves the choice of refresher to the peer. */
    Headers proposal() {
        Optional<String> value = terms.map(
                        current -> value(Math.max(current.seconds(), minimum), current.refresher() == Refresher.PEER))
                .or(() -> wanted().or(() -> Optional.of(minimum).filter(raised -> raised > LEAST))
                        .map(String::valueOf));
        return value.map(text -> Headers.of(HeaderNames.SESSION_EXPIRES, text).with(HeaderNames.MIN_SE, minimum))
                .orElse(Headers.NONE);
    }

    /** @return whether the response is a 422 that a new {@link #proposal} can satisfy */
    boolean raiseFor(SipResponse failure) {
        long demanded = seconds(failure, HeaderNames.MIN_SE).orElse(LEAST);
        if (failure.status() != Status.SESSION_INTERVAL_TOO_SMALL || demanded <= minimum) {
            return false;
        }
        minimum = demanded;
        return true;
    }

    /** Takes the terms from the 2xx to a request of ours. */
    void adopt(SipResponse success) {
        Refresher refresher = namesRefresher(success, UAS) ? Refresher.PEER : Refresher.WE;
        terms = seconds(success, HeaderNames.SESSION_EXPIRES)
                .map(granted -> new Terms(Math.max(granted, LEAST), refresher))
                .or(this::ownTerms);
    }

    /** Sets the terms for a request of the peer's, and returns them as headers for its 2xx. */
    Headers grant(SipRequest request) {
        minimum = Math.max(minimum, seconds(request, HeaderNames.MIN_SE).orElse(LEAST));
        Refresher refresher = supportsTimer(request) && !namesRefresher(request, UAS) ? Refresher.PEER : Refresher.WE;
        terms = seconds(request, HeaderNames.SESSION_EXPIRES)
                .map(asked -> new Terms(Math.max(LEAST, Math.min(asked, wanted().orElse(asked))), refresher))
                .or(this::ownTerms);
        Headers require =
                supportsTimer(request) ? Headers.of(HeaderNames.REQUIRE, Capabilities.SESSION_TIMER) : Headers.NONE;
        return terms.map(granted -> require.with(
                        HeaderNames.SESSION_EXPIRES, value(granted.seconds(), granted.refresher() != Refresher.PEER)))
                .orElse(Headers.NONE);
    }

    private Optional<Terms> ownTerms() {
        return wanted().map(seconds -> new Terms(seconds, Refresher.WE_UNASKED));
    }

    private Optional<Long> wanted() {
        return configured.map(interval -> Math.max(interval.toSeconds(), minimum));
    }

    private static String value(long seconds, boolean serverRefreshes) {
        return seconds + ";" + REFRESHER + "=" + (serverRefreshes ? UAS : UAC);
    }

    private static boolean supportsTimer(SipRequest request) {
        return Capabilities.isSupported(Capabilities.SESSION_TIMER, request);
    }

    private static boolean namesRefresher(SipMessage message, String role) {
        return message.headers()
                .parameterized(HeaderNames.SESSION_EXPIRES)
                .flatMap(header -> header.parameters().get(REFRESHER))
                .filter(role::equalsIgnoreCase)
                .isPresent();
    }

    /** Cut to what a clock can count in nanoseconds. */
    private static Optional<Long> seconds(SipMessage message, String name) {
        return message.headers()
                .parameterized(name)
                .flatMap(header -> Syntax.number(header.value()))
                .map(seconds -> Math.min(seconds, Integer.MAX_VALUE));
    }
}
