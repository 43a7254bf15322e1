package org.openmgcf.mgcf.trace;

import java.net.InetSocketAddress;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.mgcf.trace.Conversation.Stage;

/**
 * Sorts messages into conversations, within the buffer's size. A conversation can begin before its call exists, or the
 * other way round, so a call claims its conversations by their subjects.
 */
final class Conversations {
    private static final int MAX_TRANSACTIONS = 8192;

    private record Transaction(InetSocketAddress device, long id) {}

    private record AnnouncedCommand(Conversation conversation, long id) {}

    private final Map<Keeping, Shelf> shelves = new EnumMap<>(Keeping.class);
    private final Map<Subject, Conversation> current = new HashMap<>();
    private final Map<Transaction, Conversation> transactions = new LinkedHashMap<>();
    private @Nullable AnnouncedCommand announced;

    Conversations(long bufferSize) {
        for (Keeping keeping : Keeping.values()) {
            shelves.put(keeping, new Shelf(bufferSize / Keeping.values().length, this::forgetIfUnclaimed));
        }
    }

    void fileSip(Tapped message, Function<String, Subject> subjectOfCallId) {
        message.callId().map(subjectOfCallId).ifPresent(dialog -> {
            Conversation conversation = current.get(dialog);
            if (conversation != null) {
                conversation.add(message);
            } else if (Glance.isInvite(message.octets())) {
                begin(dialog).add(message);
            }
        });
    }

    /** @return false if the circuit has no call */
    boolean fileIsup(Tapped message, Subject.Circuit circuit, MessageType type) {
        Conversation conversation = current.get(circuit);
        if (type == MessageType.IAM) {
            fileIam(message, circuit, conversation);
            return true;
        }
        if (conversation == null || conversation.stage() != Stage.SEIZED) {
            return false;
        }
        conversation.enter(type == MessageType.RLC || type == MessageType.GRA ? Stage.RELEASED : Stage.SEIZED);
        conversation.add(message);
        return true;
    }

    private void fileIam(Tapped iam, Subject.Circuit circuit, @Nullable Conversation latest) {
        boolean received = iam.direction() == WireMessage.Direction.RECEIVED;
        if (latest != null && received && latest.stage() == Stage.SEIZED && latest.hasCallInProgress()) {
            latest.addCrossing(iam);
            return;
        }
        Conversation conversation =
                latest != null && latest.stage() == Stage.BEFORE_IAM && !received ? latest : begin(circuit);
        conversation.enter(Stage.SEIZED);
        conversation.add(iam);
    }

    void announceMediaCommand(Subject.Circuit circuit, long id) {
        Conversation conversation = current.get(circuit);
        announced = conversation == null ? null : new AnnouncedCommand(conversation, id);
    }

    void fileMedia(Tapped message) {
        WireMessage wire = message.wire();
        for (long id : Glance.transactions(wire)) {
            var transaction = new Transaction(wire.remote(), id);
            if (announced != null && announced.id() == id && wire.direction() == WireMessage.Direction.SENT) {
                transactions.putIfAbsent(transaction, announced.conversation());
                announced = null;
            }
            Conversation conversation = transactions.get(transaction);
            if (conversation != null) {
                conversation.add(message);
            }
        }
        if (transactions.size() > MAX_TRANSACTIONS) {
            transactions.remove(transactions.keySet().iterator().next());
        }
    }

    /** Calls may share a Call-ID, as when a caller tries again with more digits, but never a seizure. */
    Conversation claim(Subject subject, CallHistory call) {
        Conversation conversation = current.get(subject);
        if (conversation == null || (subject instanceof Subject.Circuit && conversation.owner() != null)) {
            Optional<Tapped> winner = Optional.ofNullable(conversation).flatMap(Conversation::crossingIam);
            conversation = begin(subject);
            if (winner.isPresent()) {
                conversation.enter(Stage.SEIZED);
                conversation.add(winner.get());
            }
        }
        conversation.giveTo(call);
        return conversation;
    }

    void forget(Conversation conversation) {
        conversation.empty();
        current.remove(conversation.subject(), conversation);
    }

    Shelf shelf(Keeping keeping) {
        return Objects.requireNonNull(shelves.get(keeping));
    }

    long size() {
        return shelves.values().stream().mapToLong(Shelf::size).sum();
    }

    private Conversation begin(Subject subject) {
        var conversation = new Conversation(subject, shelf(Keeping.IN_PROGRESS));
        current.put(subject, conversation);
        return conversation;
    }

    private void forgetIfUnclaimed(Conversation conversation) {
        if (conversation.owner() == null) {
            current.remove(conversation.subject(), conversation);
        }
    }
}
