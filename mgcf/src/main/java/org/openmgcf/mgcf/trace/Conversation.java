package org.openmgcf.mgcf.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The messages of one Call-ID, or of one seizure of a circuit with its media commands. */
final class Conversation {
    static final int MAX_MESSAGES = 200;

    /** How far a circuit's seizure has come. A dialog stays in the first. */
    enum Stage {
        BEFORE_IAM,
        SEIZED,
        RELEASED
    }

    private final Subject subject;
    private List<Tapped> messages = List.of();
    private Shelf shelf;
    private Stage stage = Stage.BEFORE_IAM;
    private @Nullable CallHistory owner;
    private @Nullable Tapped crossingIam;
    private long size;
    private int lost;

    Conversation(Subject subject, Shelf shelf) {
        this.subject = subject;
        this.shelf = shelf;
    }

    /** A long conversation loses its middle, because the set-up and the end tell most. */
    void add(Tapped message) {
        long growth = message.size();
        if (messages.isEmpty()) {
            messages = new ArrayList<>();
        }
        if (messages.size() == MAX_MESSAGES) {
            growth -= messages.remove(MAX_MESSAGES / 2).size();
            lost++;
        }
        messages.add(message);
        size += growth;
        shelf.put(this, growth);
    }

    /** A dual seizure: the IAM is part of this call, and begins another if this one gives way. */
    void addCrossing(Tapped iam) {
        add(iam);
        crossingIam = iam;
    }

    Optional<Tapped> crossingIam() {
        return Optional.ofNullable(crossingIam);
    }

    boolean hasCallInProgress() {
        return owner != null && owner.summary().end().isEmpty();
    }

    void moveTo(Shelf next) {
        if (next != shelf) {
            shelf.take(this, size);
            shelf = next;
            shelf.put(this, size);
        }
    }

    /** Drops the messages so far. Later ones are kept again. */
    void empty() {
        shelf.take(this, size);
        lost += messages.size();
        messages = List.of();
        size = 0;
    }

    Transcript transcript() {
        return new Transcript(List.copyOf(messages), lost);
    }

    Subject subject() {
        return subject;
    }

    Stage stage() {
        return stage;
    }

    void enter(Stage next) {
        stage = next;
        crossingIam = null;
    }

    @Nullable
    CallHistory owner() {
        return owner;
    }

    void giveTo(CallHistory call) {
        owner = call;
    }
}
