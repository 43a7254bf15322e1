package org.openmgcf.media.h248;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.core.Octets;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.WireText;

/** Reads H.248's text encoding (RFC 3525 annex B): either form, any case, with comments. */
public final class H248Parser {
    private static final Pattern START = Pattern.compile("(?i:MEGACO|!)/(\\d{1,2})");
    private static final Pattern CONTEXT_ID = Pattern.compile("[-$*]|\\d{1,10}");
    private static final Pattern TERMINATION_ID = Pattern.compile("[!-~&&[^\"{}<>;]]{1,255}");
    private static final Pattern RANGE = Pattern.compile("\\d{1,10}(-\\d{1,10})?");

    /** The marks of an optional command and of a wildcarded reply. */
    private static final Pattern COMMAND_PREFIX = Pattern.compile("^(?i)(O-)?(W-)?");

    /** A context's own properties, which nothing here needs. */
    private static final Pattern CONTEXT_PROPERTY = Pattern.compile(
            "(?i)Topology|TP|Priority|PR|Emergency|EG|EmergencyOff|EGO|ContextAudit|CA|ContextAttr|CT|IEPSCall|IEPS");

    private H248Parser() {}

    public static H248Message parse(Octets datagram) throws MalformedMessageException {
        var reader = new DescriptorReader(WireText.read(datagram));
        Matcher start = START.matcher(reader.value());
        require(start.matches(), "does not start with MEGACO and a version");
        int version = Integer.parseInt(start.group(1));
        String mid = reader.value();
        var body = new ArrayList<Descriptor>();
        do {
            body.add(reader.descriptor());
        } while (!reader.atEnd());
        if (body.size() == 1 && body.get(0).is(Token.ERROR)) {
            return new H248Message(version, mid, List.of(), error(body));
        }
        var transactions = new ArrayList<Transaction>();
        for (Descriptor part : body) {
            transactions.add(transaction(part));
        }
        return new H248Message(version, mid, List.copyOf(transactions), Optional.empty());
    }

    private static Transaction transaction(Descriptor part) throws MalformedMessageException {
        if (part.is(Token.TRANSACTION)) {
            require(!part.children().isEmpty(), "has a transaction without an action");
            return new Transaction.Request(id(part), actions(part.children()));
        }
        if (part.is(Token.REPLY)) {
            return reply(part);
        }
        if (part.is(Token.PENDING)) {
            return new Transaction.Pending(id(part));
        }
        require(part.is(Token.RESPONSE_ACK), "has " + part.name() + " in place of a transaction");
        List<String> ranges = part.children().stream().map(Descriptor::name).toList();
        require(!ranges.isEmpty() && ranges.stream().allMatch(RANGE.asMatchPredicate()), "has a bad acknowledgement");
        return new Transaction.ResponseAck(ranges);
    }

    private static Transaction reply(Descriptor part) throws MalformedMessageException {
        List<Action> actions = actions(part.children().stream()
                .filter(child -> !child.is(Token.IMM_ACK_REQUIRED) && !child.is(Token.ERROR))
                .toList());
        Optional<ErrorDescriptor> error = error(part.children());
        require(!actions.isEmpty() || error.isPresent(), "has an empty reply");
        return new Transaction.Reply(id(part), part.children().get(0).is(Token.IMM_ACK_REQUIRED), actions, error);
    }

    private static long id(Descriptor part) throws MalformedMessageException {
        require(
                part.value().matches("\\d{1,10}") && Long.parseLong(part.value()) <= 0xFFFFFFFFL,
                "has a bad transaction id");
        return Long.parseLong(part.value());
    }

    private static List<Action> actions(List<Descriptor> parts) throws MalformedMessageException {
        var actions = new ArrayList<Action>();
        for (Descriptor part : parts) {
            require(part.is(Token.CONTEXT), "has " + part.name() + " in place of a context");
            require(CONTEXT_ID.matcher(part.value()).matches(), "has a bad context id");
            var commands = new ArrayList<Command>();
            for (Descriptor child : part.children()) {
                if (!child.is(Token.ERROR)
                        && !CONTEXT_PROPERTY.matcher(child.name()).matches()) {
                    commands.add(command(child));
                }
            }
            actions.add(new Action(part.value(), commands, error(part.children())));
        }
        return List.copyOf(actions);
    }

    private static Command command(Descriptor part) throws MalformedMessageException {
        Optional<Token> verb =
                Token.find(COMMAND_PREFIX.matcher(part.name()).replaceFirst("")).filter(Token::isCommand);
        require(verb.isPresent(), "has " + part.name() + " in place of a command");
        require(TERMINATION_ID.matcher(part.value()).matches(), "has a bad termination id");
        requireErrorCodes(part.children());
        return new Command(verb.orElseThrow(), part.value(), part.children());
    }

    private static Optional<ErrorDescriptor> error(List<Descriptor> parts) throws MalformedMessageException {
        requireErrorCodes(parts);
        return ErrorDescriptor.among(parts);
    }

    private static void requireErrorCodes(List<Descriptor> parts) throws MalformedMessageException {
        require(
                parts.stream()
                        .allMatch(part -> !part.is(Token.ERROR) || part.value().matches("\\d{1,4}")),
                "has a bad error code");
    }

    private static void require(boolean condition, String problem) throws MalformedMessageException {
        if (!condition) {
            throw new MalformedMessageException("The H.248 message " + problem);
        }
    }
}
