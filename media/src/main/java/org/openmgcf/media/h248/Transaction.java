package org.openmgcf.media.h248;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a message carries (RFC 3525 8.2). */
public sealed interface Transaction {

    /** Actions to be done in order, up to the first that fails. */
    record Request(long id, List<Action> actions) implements Transaction {
        public static Request of(long id, Action... actions) {
            return new Request(id, List.of(actions));
        }
    }

    /** The result of each action, or an error for the whole request. */
    record Reply(long id, boolean immAckRequired, List<Action> actions, Optional<ErrorDescriptor> error)
            implements Transaction {
        public static Reply of(long id, Action... actions) {
            return new Reply(id, false, List.of(actions), Optional.empty());
        }

        public static Reply failed(long id, ErrorDescriptor error) {
            return new Reply(id, false, List.of(), Optional.of(error));
        }

        public Stream<Command> commands() {
            return actions.stream().flatMap(action -> action.commands().stream());
        }

        /** The error of a command, an action or the whole. */
        public Optional<ErrorDescriptor> anyError() {
            return commands()
                    .flatMap(command -> command.error().stream())
                    .findFirst()
                    .or(() -> actions.stream()
                            .flatMap(action -> action.error().stream())
                            .findFirst())
                    .or(() -> error);
        }
    }

    /** The request has arrived and takes longer. */
    record Pending(long id) implements Transaction {}

    /** @param ranges the replies that have arrived, each as {@code 7} or {@code 7-9} */
    record ResponseAck(List<String> ranges) implements Transaction {}
}
