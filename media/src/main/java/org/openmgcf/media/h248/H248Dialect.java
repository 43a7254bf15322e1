package org.openmgcf.media.h248;

import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Timer;
import org.openmgcf.media.MediaConnection.Failure;
import org.openmgcf.media.control.BearerPlan;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.DeviceConnection;
import org.openmgcf.media.control.Dialect;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.Refusal;
import org.openmgcf.media.control.ServiceChange;
import org.openmgcf.media.control.Transactions;
import org.openmgcf.media.control.Wildcard;
import org.openmgcf.media.h248.Transaction.Reply;
import org.openmgcf.media.h248.Transaction.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The controller's end of H.248, towards one gateway. */
public final class H248Dialect implements Dialect {
    private static final Logger LOG = LoggerFactory.getLogger(H248Dialect.class);

    private static final ErrorDescriptor SYNTAX_ERROR = new ErrorDescriptor(400, "Syntax error in message");
    private static final ErrorDescriptor VERSION_NOT_SUPPORTED = new ErrorDescriptor(406, "Version not supported");
    private static final ErrorDescriptor UNSUPPORTED_COMMAND =
            new ErrorDescriptor(443, "Unsupported or unknown command");
    private static final ErrorDescriptor UNSUPPORTED_METHOD = new ErrorDescriptor(449, "Unsupported or unknown method");

    /** RFC 3525 7.2.8 requires one in the reply to a registration. */
    private static final DateTimeFormatter TIME_STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Environment environment;
    private final ControlLink link;
    private final String mid;
    private final TextForm form;
    private final int highestVersion;
    private final Transactions<Reply> transactions;
    private final EmptySignals emptySignals;
    private int version;

    /** @param local our socket's address, by which we name ourselves */
    public H248Dialect(
            Environment environment,
            ControlLink link,
            InetSocketAddress local,
            TextForm form,
            int highestVersion,
            Consumer<Octets> wire) {
        this.environment = environment;
        this.link = link;
        this.mid = local.getAddress().isAnyLocalAddress() ? "mgcf" : H248Message.midOf(local);
        this.form = form;
        this.highestVersion = highestVersion;
        this.version = highestVersion;
        this.emptySignals = new EmptySignals(() -> version);
        this.transactions = new Transactions<>(environment, link.responseTimeout(), wire);
    }

    /** A context for a circuit's termination. */
    public DeviceConnection onTermination(String termination, boolean telephoneEvents, LongConsumer onCommand) {
        return new CallContext(new Termination(this, termination, onCommand), emptySignals, isIpv6(), telephoneEvents);
    }

    /** A context for a call with an IP bearer. */
    public DeviceConnection onBearer(boolean telephoneEvents, LongConsumer onCommand) {
        return new BearerContext(
                new Termination(this, Command.CHOOSE, onCommand), emptySignals, isIpv6(), telephoneEvents);
    }

    @Override
    public void ping(String name, Runnable answered, Runnable missed) {
        send(
                List.of(Action.of(Action.NULL, Termination.audit(Command.ROOT))),
                id -> {},
                reply -> answered.run(),
                timeout -> missed.run());
    }

    @Override
    public void clean(String name, Runnable done, Consumer<Refusal> failed) {
        if (name.equals(BearerPlan.ANY_NAME)) {
            // A refusal changes nothing: what is left over takes no name that a new call needs.
            send(
                    List.of(Action.of(Action.ALL, Termination.subtract(Command.ALL))),
                    id -> {},
                    reply -> done.run(),
                    failed);
        } else {
            new Termination(this, name, id -> {}).clean(done, failed);
        }
    }

    @Override
    public void onDatagram(Octets datagram, Reports reports) {
        try {
            onMessage(H248Parser.parse(datagram), reports);
        } catch (MalformedMessageException e) {
            report(Counter.MEDIA_MALFORMED, String.valueOf(e.getMessage()));
            transactions.sendOnce(H248Message.failed(version, mid, SYNTAX_ERROR).encode(form));
        }
    }

    Timer send(List<Action> actions, LongConsumer onCommand, Consumer<Reply> onReply, Consumer<Refusal> onTimeout) {
        return transactions.send(
                id -> {
                    onCommand.accept(id);
                    return encode(version, new Request(id, actions));
                },
                onReply,
                onTimeout);
    }

    /** The codes are H.248.8's. */
    static Refusal refusal(Token verb, ErrorDescriptor error) {
        Failure failure = switch (error.code()) {
            case 412, 432, 510, 526 -> Failure.NO_RESOURCES;
            case 449, 515, 517 -> Failure.UNSUPPORTED;
            default -> Failure.REFUSED;
        };
        return new Refusal(failure, verb + " was answered " + error);
    }

    private void onMessage(H248Message message, Reports reports) {
        message.error().ifPresent(error -> {
            report(Counter.MEDIA_UNEXPECTED, "The device refused a message: " + error);
            noteVersionError(error, message.version());
        });
        for (Transaction transaction : message.transactions()) {
            if (transaction instanceof Reply reply) {
                onReply(reply, message.version());
            } else if (transaction instanceof Transaction.Pending pending) {
                transactions.onProvisional(pending.id());
            } else if (transaction instanceof Request request && !transactions.repeatReply(request.id(), request)) {
                onRequest(request, message.version(), reports);
            }
        }
    }

    private void onReply(Reply reply, int itsVersion) {
        reply.anyError().ifPresent(error -> noteVersionError(error, itsVersion));
        if (reply.immAckRequired()) {
            transactions.sendOnce(encode(version, new Transaction.ResponseAck(List.of(String.valueOf(reply.id())))));
        }
        transactions.onFinal(reply.id(), reply);
    }

    /** A device that registered before we started has had no chance to tell us its version. */
    private void noteVersionError(ErrorDescriptor error, int itsVersion) {
        if (error.code() == VERSION_NOT_SUPPORTED.code()) {
            useVersion(itsVersion == version ? version - 1 : itsVersion);
        }
    }

    private void useVersion(int wanted) {
        int agreed = Math.max(1, Math.min(wanted, highestVersion));
        if (agreed != version) {
            LOG.info("{}: using H.248 version {}", link.deviceName(), agreed);
            version = agreed;
        }
    }

    private void onRequest(Request request, int itsVersion, Reports reports) {
        if (itsVersion < 1 || itsVersion > H248Message.HIGHEST_VERSION) {
            report(Counter.MEDIA_UNEXPECTED, "A request in H.248 version " + itsVersion);
            transactions.reply(
                    request.id(), request, encode(version, Reply.failed(request.id(), VERSION_NOT_SUPPORTED)));
            return;
        }
        // The reply goes first, because a device takes no command until it is registered.
        var effects = new ArrayList<Runnable>();
        var results = new ArrayList<Action>();
        for (Action action : request.actions()) {
            Action result = perform(action, itsVersion, reports, effects);
            results.add(result);
            if (result.error().isPresent()) {
                report(
                        Counter.MEDIA_UNEXPECTED,
                        "Refused transaction " + request.id() + ": "
                                + result.error().get());
                break;
            }
        }
        transactions.reply(
                request.id(), request, encode(itsVersion, new Reply(request.id(), false, results, Optional.empty())));
        effects.forEach(Runnable::run);
    }

    private Action perform(Action action, int itsVersion, Reports reports, List<Runnable> effects) {
        var replies = new ArrayList<Command>();
        for (Command command : action.commands()) {
            Optional<ServiceChange> change = serviceChangeOf(command);
            if (command.verb() == Token.NOTIFY) {
                replies.add(Command.of(Token.NOTIFY, command.termination()));
                effects.add(() -> contexts(reports)
                        .filter(held -> held.context().equals(action.context()))
                        .findFirst()
                        .ifPresent(held -> held.onNotify(command)));
            } else if (change.isPresent()) {
                replies.add(acceptServiceChange(command, change.get(), itsVersion));
                effects.add(() ->
                        namedBy(action, command, reports).forEach(names -> announce(names, change.get(), reports)));
            } else {
                return new Action(
                        action.context(),
                        replies,
                        Optional.of(command.verb() == Token.SERVICE_CHANGE ? UNSUPPORTED_METHOD : UNSUPPORTED_COMMAND));
            }
        }
        return replies.isEmpty()
                ? Action.failed(action.context(), UNSUPPORTED_COMMAND)
                : new Action(action.context(), replies, Optional.empty());
    }

    /** RFC 3525 11.3: a registration offers a version, and the reply gives the one that both will use. */
    private Command acceptServiceChange(Command command, ServiceChange change, int itsVersion) {
        if (command.isOnRoot() && change.method().withdraws()) {
            transactions.forgetReplies();
        }
        if (!command.isOnRoot() || change.method().withdraws() || cancelsWithdrawal(command)) {
            return Command.of(Token.SERVICE_CHANGE, command.termination());
        }
        useVersion(command.value(Token.VERSION)
                .filter(offer -> offer.matches("\\d{1,2}"))
                .map(Integer::parseInt)
                .orElse(itsVersion));
        return Command.of(
                Token.SERVICE_CHANGE,
                Command.ROOT,
                Descriptor.of(
                        Token.SERVICES,
                        Descriptor.of(Token.VERSION, String.valueOf(version)),
                        Descriptor.named(TIME_STAMP.format(environment.clock().now()))));
    }

    private static Optional<ServiceChange> serviceChangeOf(Command command) {
        String reason = command.value(Token.REASON)
                .map(text -> " (" + Descriptor.unquote(text) + ")")
                .orElse("");
        return command.value(Token.METHOD)
                .filter(method -> command.verb() == Token.SERVICE_CHANGE)
                .flatMap(Token::find)
                .flatMap(token -> methodOf(token, command)
                        .map(method -> ServiceChange.of(
                                method,
                                command.value(Token.DELAY).orElse(""),
                                "the device sent ServiceChange " + token + " for " + command.termination() + reason)));
    }

    private static Optional<ServiceChange.Method> methodOf(Token token, Command command) {
        return switch (token) {
            case RESTART ->
                Optional.of(cancelsWithdrawal(command) ? ServiceChange.Method.RESUMED : ServiceChange.Method.RESTART);
            case FORCED -> Optional.of(ServiceChange.Method.FORCED);
            case GRACEFUL -> Optional.of(ServiceChange.Method.GRACEFUL);
            case DISCONNECTED, FAILOVER, HAND_OFF -> Optional.of(ServiceChange.Method.RESUMED);
            default -> Optional.empty();
        };
    }

    /** H.248.8: reason 918, which comes with the method Restart, is "cancel graceful". */
    private static boolean cancelsWithdrawal(Command command) {
        return command.value(Token.REASON)
                .filter(reason -> Descriptor.unquote(reason).startsWith("918"))
                .isPresent();
    }

    /** RFC 3525 7.2.3, 7.2.5: in a context, a wildcard matches only what that context holds. */
    private static List<Wildcard> namedBy(Action action, Command command, Reports reports) {
        Wildcard names = command.isOnRoot() ? Wildcard.ALL : new Wildcard(command.termination());
        if (!action.hasRealContext() || !command.termination().contains(Command.ALL)) {
            return List.of(names);
        }
        return contexts(reports)
                .flatMap(held -> held.terminationsIn(action.context()))
                .filter(names::covers)
                .map(Wildcard::new)
                .toList();
    }

    private static Stream<HeldContext> contexts(Reports reports) {
        return reports.openConnections().filter(HeldContext.class::isInstance).map(HeldContext.class::cast);
    }

    private boolean isIpv6() {
        return link.device().getAddress() instanceof Inet6Address;
    }

    private static void announce(Wildcard names, ServiceChange change, Reports reports) {
        reports.onServiceChange(names, change);
        if (change.method().endsConnections()) {
            reports.onConnectionsLost(
                    device -> device instanceof HeldContext context && context.holds(names), change.why());
        }
    }

    private Octets encode(int inVersion, Transaction transaction) {
        return H248Message.of(inVersion, mid, transaction).encode(form);
    }

    private void report(Counter kind, String problem) {
        environment.badInput().report(kind, link.deviceName(), problem);
    }
}
