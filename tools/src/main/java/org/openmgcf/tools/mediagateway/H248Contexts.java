package org.openmgcf.tools.mediagateway;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.openmgcf.media.control.Wildcard;
import org.openmgcf.media.h248.Action;
import org.openmgcf.media.h248.Command;
import org.openmgcf.media.h248.ErrorDescriptor;
import org.openmgcf.media.h248.Token;

/** The contexts of an H.248 gateway, and the commands on them (RFC 3525 7.2). The error codes are H.248.8's. */
final class H248Contexts {

    private final Relay relay;
    private final Map<String, Termination> terminations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Context> contexts = new LinkedHashMap<>();
    private long created;

    H248Contexts(Relay relay) {
        this.relay = relay;
        relay.circuits().forEach(circuit -> terminations.put(circuit.name(), circuit));
    }

    /** One result, or for an action on all contexts one for each that it touched. Only the last can be an error. */
    List<Action> perform(Action action) {
        List<Action> results;
        try {
            if (action.commands().isEmpty()) {
                throw illegalAction();
            }
            results = switch (action.context()) {
                case Action.ALL -> inEach(action.commands());
                case Action.NULL -> List.of(inNull(action.commands()));
                case Action.CHOOSE -> List.of(inOne(new Context(String.valueOf(++created)), action.commands()));
                default -> List.of(inOne(existing(action.context()), action.commands()));
            };
        } catch (Refused refused) {
            results = List.of(Action.failed(action.context(), error(refused)));
        }
        contexts.values().removeIf(Context::isEmpty);
        return results;
    }

    private Context existing(String name) throws Refused {
        return Optional.ofNullable(contexts.get(name))
                .orElseThrow(() -> new Refused(411, "The transaction refers to an unknown ContextID"));
    }

    private List<Action> inEach(List<Command> commands) throws Refused {
        Command command = commands.get(0);
        if (commands.size() > 1 || (command.verb() != Token.AUDIT_VALUE && command.verb() != Token.SUBTRACT)) {
            throw illegalAction();
        }
        requireKnown(command);
        List<Action> results = contexts.values().stream()
                .filter(context -> !matching(command, context.members()).isEmpty())
                .map(context -> inOne(context, commands))
                .toList();
        if (results.isEmpty()) {
            throw noMatch();
        }
        return results;
    }

    private Action inNull(List<Command> commands) {
        return inOrder(Action.NULL, commands, command -> {
            if (command.verb() != Token.AUDIT_VALUE && command.verb() != Token.MODIFY) {
                throw illegalAction();
            }
            return command.isOnRoot()
                    ? List.of(Command.of(command.verb(), Command.ROOT))
                    : onEach(
                            command,
                            terminations.values().stream()
                                    .filter(idle -> idle.context().isEmpty())
                                    .toList());
        });
    }

    private Action inOne(Context context, List<Command> commands) {
        return inOrder(context.name(), commands, command -> switch (command.verb()) {
            case ADD, MOVE -> List.of(bring(command, context));
            default -> onEach(command, context.members());
        });
    }

    private interface Execution {
        List<Command> of(Command command) throws Refused;
    }

    private static Action inOrder(String context, List<Command> commands, Execution execution) {
        var replies = new ArrayList<Command>();
        try {
            for (Command command : commands) {
                replies.addAll(execution.of(command));
            }
            return new Action(context, replies, Optional.empty());
        } catch (Refused refused) {
            return new Action(context, replies, Optional.of(error(refused)));
        }
    }

    private Command bring(Command command, Context context) throws Refused {
        H248Change change = H248Change.read(command);
        if (context.isFull()) {
            throw new Refused(434, "Max number of Terminations in a Context exceeded");
        }
        boolean ephemeral = command.verb() == Token.ADD && command.termination().endsWith(Command.CHOOSE);
        Termination termination = ephemeral ? newStream(change) : movable(command);
        change.requireSuits(termination);
        termination.enter(context);
        contexts.put(context.name(), context);
        return change.applyTo(termination);
    }

    private RtpStream newStream(H248Change change) throws Refused {
        RtpStream stream = relay.open(number -> "rtp/" + number, change.formatsOfNewStream())
                .orElseThrow(() -> new Refused(510, "Insufficient resources"));
        terminations.put(stream.name(), stream);
        return stream;
    }

    /** Add takes a termination from the null context, and Move from any other. */
    private Termination movable(Command command) throws Refused {
        Termination termination = named(command);
        if (command.verb() == Token.ADD && termination.context().isPresent()) {
            throw new Refused(433, "TerminationID is already in a Context");
        }
        if (command.verb() == Token.MOVE && termination.context().isEmpty()) {
            throw illegalAction();
        }
        return termination;
    }

    private List<Command> onEach(Command command, List<Termination> candidates) throws Refused {
        requireKnown(command);
        var replies = new ArrayList<Command>();
        for (Termination termination : matching(command, candidates)) {
            replies.add(on(termination, command));
        }
        if (replies.isEmpty()) {
            throw hasWildcard(command) ? noMatch() : new Refused(435, "Termination ID is not in specified Context");
        }
        return replies;
    }

    private Command on(Termination termination, Command command) throws Refused {
        return switch (command.verb()) {
            case MODIFY -> {
                H248Change change = H248Change.read(command);
                change.requireSuits(termination);
                yield change.applyTo(termination);
            }
            case SUBTRACT -> subtract(termination);
            case AUDIT_VALUE -> Command.of(Token.AUDIT_VALUE, termination.name());
            default -> throw new Refused(443, "Unsupported or unknown Command");
        };
    }

    private Command subtract(Termination termination) {
        termination.release();
        if (termination instanceof RtpStream) {
            terminations.remove(termination.name());
        }
        return Command.of(Token.SUBTRACT, termination.name());
    }

    private void requireKnown(Command command) throws Refused {
        if (!hasWildcard(command)) {
            named(command);
        }
    }

    private Termination named(Command command) throws Refused {
        return Optional.ofNullable(terminations.get(command.termination()))
                .orElseThrow(() -> new Refused(430, "Unknown TerminationID"));
    }

    private static List<Termination> matching(Command command, List<Termination> candidates) {
        var names = new Wildcard(command.termination());
        return candidates.stream()
                .filter(candidate -> names.covers(candidate.name()))
                .toList();
    }

    private static boolean hasWildcard(Command command) {
        return command.termination().contains(Command.ALL);
    }

    private static Refused noMatch() {
        return new Refused(431, "No TerminationID matched a wildcard");
    }

    private static Refused illegalAction() {
        return new Refused(421, "Unknown action or illegal combination of actions");
    }

    private static ErrorDescriptor error(Refused refused) {
        return new ErrorDescriptor(refused.code(), refused.text());
    }
}
