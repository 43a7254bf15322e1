package org.openmgcf.mgcf.trace;

import java.util.List;
import java.util.function.Supplier;
import org.openmgcf.core.Lists;

/** What is remembered of one call: its summary and its conversations. */
final class CallHistory {
    /** A call that is transferred without end gives up the dialogs in its middle. */
    private static final int MAX_CONVERSATIONS = 32;

    private final Conversations all;
    private List<Conversation> conversations = List.of();
    private Supplier<CallSummary> summary;

    CallHistory(Conversations all, Supplier<CallSummary> summary) {
        this.all = all;
        this.summary = summary;
    }

    void claim(Subject subject) {
        Conversation conversation = all.claim(subject, this);
        if (!conversations.contains(conversation)) {
            conversations = Lists.plus(conversations, conversation);
        }
        if (conversations.size() > MAX_CONVERSATIONS) {
            Conversation middle = conversations.get(MAX_CONVERSATIONS / 2);
            conversations = Lists.minus(conversations, middle);
            forget(middle);
        }
    }

    void keepAs(Keeping keeping) {
        conversations.forEach(conversation -> conversation.moveTo(all.shelf(keeping)));
    }

    /** Lets go of the call itself. */
    void end(CallSummary last) {
        summary = () -> last;
    }

    void forget() {
        conversations.forEach(this::forget);
    }

    CallSummary summary() {
        return summary.get();
    }

    Transcript transcript() {
        return Transcript.merge(
                conversations.stream().map(Conversation::transcript).toList());
    }

    private void forget(Conversation conversation) {
        if (conversation.owner() == this) {
            all.forget(conversation);
        }
    }
}
