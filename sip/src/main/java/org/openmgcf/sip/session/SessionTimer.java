package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.SessionInterval.Refresher;
import org.openmgcf.sip.session.SessionInterval.Terms;

/** Refreshes one session, or waits for the peer to, and ends it if that fails (RFC 4028 10). */
final class SessionTimer {
    private enum State {
        OFF,
        AWAITING_PEER,
        FRESH,
        FIRST_TRY,
        SECOND_TRY,
        CLOSED
    }

    private static final Duration LONGEST_MARGIN = Duration.ofSeconds(32);

    private static final Signal WE_REFRESH = new Signal("refreshed, and we are next");
    private static final Signal PEER_REFRESHES = new Signal("refreshed, and the peer is next");
    private static final Signal TURNED_OFF = new Signal("refreshed without an interval");
    private static final Signal DUE = new Signal("refresh due");
    private static final Signal EXPIRED = new Signal("expired");
    private static final Signal CLOSE = new Signal("session ended");

    private static final StateTable<SessionTimer, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.AWAITING_PEER).timer(SessionTimer::patience, EXPIRED);
        table.in(State.FRESH)
                .timer(timer -> timer.length().dividedBy(2), DUE)
                .on(DUE, State.FIRST_TRY, SessionTimer::refresh);
        table.in(State.FIRST_TRY)
                .timer(timer -> timer.length().dividedBy(4), DUE)
                .on(DUE, State.SECOND_TRY, SessionTimer::refresh);
        table.in(State.SECOND_TRY).timer(timer -> timer.length().dividedBy(4), EXPIRED);
        table.in(State.AWAITING_PEER, State.SECOND_TRY)
                .on(EXPIRED, State.CLOSED, timer -> timer.session.breakOff(new Ending.Expired()));
        table.in(State.OFF, State.AWAITING_PEER, State.FRESH, State.FIRST_TRY, State.SECOND_TRY)
                .go(WE_REFRESH, State.FRESH)
                .go(PEER_REFRESHES, State.AWAITING_PEER)
                .go(TURNED_OFF, State.OFF)
                .go(CLOSE, State.CLOSED)
                .ignoreOthers();
        table.in(State.CLOSED).ignoreOthers();
    });

    private final Session session;
    private final SessionInterval interval;
    private final StateMachine<State> machine;

    SessionTimer(Session session) {
        this.session = session;
        this.interval = new SessionInterval(session.stack.settings());
        this.machine = TABLE.start(this, State.OFF, session.stack.clock());
    }

    SessionInterval interval() {
        return interval;
    }

    /** A 2xx has come for our INVITE or UPDATE. */
    void onRefreshed(SipResponse success) {
        interval.adopt(success);
        restart();
    }

    /** We are accepting the peer's INVITE or UPDATE. The result goes into the 2xx. */
    Headers grant(SipRequest request) {
        Headers granted = interval.grant(request);
        restart();
        return granted;
    }

    void close() {
        machine.fire(CLOSE);
    }

    private void restart() {
        machine.fire(interval.terms()
                .map(terms -> terms.refresher() == Refresher.PEER ? PEER_REFRESHES : WE_REFRESH)
                .orElse(TURNED_OFF));
    }

    private void refresh() {
        refreshBy(session.peerAllowsUpdate() ? Method.UPDATE : Method.INVITE);
    }

    private void refreshBy(Method method) {
        session.modify(method, () -> contentFor(method), outcome -> {
            if (outcome instanceof Outcome.Refused refused) {
                onRefused(method, refused.status());
            } else if (method == Method.INVITE && outcome instanceof Outcome.Accepted accepted) {
                session.tell(listener -> listener.onRefreshAnswered(accepted.response()));
            }
        });
    }

    /** Another exchange may have refreshed the session while this one waited for its turn. */
    private Optional<Content> contentFor(Method method) {
        boolean due = machine.state() == State.FIRST_TRY || machine.state() == State.SECOND_TRY;
        return session.openDialog()
                .filter(dialog -> due)
                .map(dialog -> new Content(Headers.NONE, method == Method.INVITE ? dialog.description() : Body.NONE));
    }

    /** These refusals come from the user agent and not from a proxy, so they show that it still has the call. */
    private void onRefused(Method method, int status) {
        if (status != Status.METHOD_NOT_ALLOWED
                && status != Status.NOT_IMPLEMENTED
                && status != Status.NOT_ACCEPTABLE_HERE) {
            return;
        }
        if (method == Method.UPDATE) {
            refreshBy(Method.INVITE);
        } else if (interval.terms().map(Terms::refresher).equals(Optional.of(Refresher.WE_UNASKED))) {
            restart();
        }
    }

    /** The BYE leaves a little early, while proxies still know the session. */
    private Duration patience() {
        return length().minus(Collections.min(List.of(LONGEST_MARGIN, length().dividedBy(3))));
    }

    private Duration length() {
        return interval.terms().orElseThrow().length();
    }
}
