package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sip.dialog.DialogId;

/** The open dialogs, and a short memory of the sessions that have ended. */
final class Dialogs {
    private static final int MAX_REMEMBERED = 10_000;

    private final Clock clock;
    private final Duration memory;
    private final Map<DialogId, OpenDialog> open = new HashMap<>();

    /** When each is to be forgotten, oldest first. */
    private final Map<String, Duration> ended = new LinkedHashMap<>();

    private int subscriptions;

    Dialogs(Clock clock, Duration memory) {
        this.clock = clock;
        this.memory = memory;
    }

    Optional<OpenDialog> find(DialogId id) {
        return Optional.ofNullable(open.get(id));
    }

    /** The session in a dialog, unless it has ended. */
    Optional<Session> session(DialogId id) {
        return find(id).flatMap(OpenDialog::session).filter(session -> session.phase() != Phase.ENDED);
    }

    Optional<Session> sessionEitherWay(DialogId id) {
        return session(id).or(() -> session(id.reversed()));
    }

    /** Whether this was the dialog of a session that ended not long ago. */
    boolean hasEnded(DialogId id) {
        forgetOld();
        return ended.containsKey(keyOf(id))
                || find(id).flatMap(OpenDialog::session)
                        .filter(session -> session.phase() == Phase.ENDED)
                        .isPresent();
    }

    /** A callee may give all INVITEs of one call the same tag. The one that it has answered keeps the dialog. */
    void add(OpenDialog dialog) {
        if (session(dialog.id())
                .filter(owner -> owner.phase() == Phase.CONFIRMED)
                .isEmpty()) {
            open.put(dialog.id(), dialog);
        }
    }

    void remove(OpenDialog dialog) {
        open.remove(dialog.id(), dialog);
    }

    void rememberEnded(DialogId id) {
        ended.putIfAbsent(keyOf(id), clock.elapsed().plus(memory));
        forgetOld();
    }

    void subscriptionStarted() {
        subscriptions++;
    }

    void subscriptionEnded() {
        subscriptions--;
    }

    int count() {
        return open.size();
    }

    int subscriptionCount() {
        return subscriptions;
    }

    /** Two objects for the collector to copy, in place of seven. No field can hold a line feed. */
    private static String keyOf(DialogId id) {
        return id.callId() + '\n' + id.localTag() + '\n' + id.remoteTag();
    }

    private void forgetOld() {
        Duration now = clock.elapsed();
        Iterator<Duration> oldest = ended.values().iterator();
        while (oldest.hasNext() && (oldest.next().compareTo(now) <= 0 || ended.size() > MAX_REMEMBERED)) {
            oldest.remove();
        }
    }
}
