package org.openmgcf.media.mgcp;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Timer;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection.Failure;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.DeviceConnection;
import org.openmgcf.media.control.Dialect;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.Refusal;
import org.openmgcf.media.control.ServiceChange;
import org.openmgcf.media.control.Transactions;
import org.openmgcf.media.control.Wildcard;
import org.openmgcf.media.mgcp.MgcpMessage.Command;
import org.openmgcf.media.mgcp.MgcpMessage.Response;

/** The call agent's end of MGCP, towards one gateway. */
public final class MgcpDialect implements Dialect {
    private final Environment environment;
    private final ControlLink link;
    private final Transactions<Response> transactions;
    private final Map<String, EndpointPool> pools = new HashMap<>();

    public MgcpDialect(Environment environment, ControlLink link, Consumer<Octets> wire) {
        this.environment = environment;
        this.link = link;
        this.transactions = new Transactions<>(environment, link.responseTimeout(), wire);
    }

    /** A connection on an endpoint that is the circuit itself. */
    public DeviceConnection onEndpoint(String endpoint, boolean telephoneEvents, LongConsumer onCommand) {
        return new EndpointConnection(new MgcpCall(this, endpoint, onCommand), telephoneEvents);
    }

    /** Two connections on a bridge's endpoint, one of them to the circuit's own RTP address. */
    public DeviceConnection onBridge(
            String endpoint,
            MediaAddress circuit,
            List<Codec> codecs,
            boolean telephoneEvents,
            LongConsumer onCommand) {
        Optional<EndpointPool> pool = MgcpCall.isWildcard(endpoint) ? Optional.of(poolOf(endpoint)) : Optional.empty();
        return new BridgeConnection(new MgcpCall(this, endpoint, onCommand), pool, circuit, codecs, telephoneEvents);
    }

    /** Two connections on an endpoint that the bridge chooses, one of them for an IP bearer. */
    public DeviceConnection onRelay(String wildcard, LongConsumer onCommand) {
        return new RelayConnection(new MgcpCall(this, wildcard, onCommand), poolOf(wildcard));
    }

    @Override
    public void ping(String name, Runnable answered, Runnable missed) {
        send(id -> Command.of(Verb.AUEP, id, allOf(name)), response -> answered.run(), timeout -> missed.run());
    }

    @Override
    public void clean(String name, Runnable done, Consumer<Refusal> failed) {
        send(
                id -> Command.of(Verb.DLCX, id, allOf(name)),
                response -> {
                    if (response.isSuccess() || deniesConnection(response)) {
                        done.run();
                    } else {
                        failed.accept(refusal(Verb.DLCX, response));
                    }
                },
                failed);
    }

    @Override
    public void onDatagram(Octets datagram, Reports reports) {
        try {
            MgcpParser.split(datagram).forEach(text -> onMessage(text, reports));
        } catch (MalformedMessageException e) {
            reportMalformed(e);
        }
    }

    Timer send(LongFunction<Command> command, Consumer<Response> onResponse, Consumer<Refusal> onTimeout) {
        return transactions.send(id -> command.apply(id).encode(), onResponse, onTimeout);
    }

    /** RFC 3435 2.4: an incorrect connection id or call id. */
    static boolean deniesConnection(Response response) {
        return response.code() == 515 || response.code() == 516;
    }

    static Refusal refusal(Verb verb, Response response) {
        Failure failure = switch (response.code()) {
            case 403, 404, 409, 410, 502, 540 -> Failure.NO_RESOURCES;
            case 505, 517, 532, 534, 535, 541 -> Failure.UNSUPPORTED;
            default -> Failure.REFUSED;
        };
        return new Refusal(failure, verb + " was answered " + response.code() + " " + response.comment());
    }

    private EndpointPool poolOf(String wildcard) {
        return pools.computeIfAbsent(wildcard, name -> new EndpointPool(this, name, environment.clock()));
    }

    /** RFC 3435 2.1.2: only CRCX takes the "any of" wildcard. */
    private static String allOf(String name) {
        return name.replace('$', '*');
    }

    private void onMessage(String text, Reports reports) {
        try {
            MgcpMessage message = MgcpParser.parse(text);
            if (message instanceof Response response) {
                onResponse(response);
            } else if (message instanceof Command command
                    && !transactions.repeatReply(command.transactionId(), command)) {
                onCommand(command, reports);
            }
        } catch (MalformedMessageException e) {
            reportMalformed(e);
            MgcpParser.protocolError(text).ifPresent(error -> transactions.sendOnce(error.encode()));
        }
    }

    private void onResponse(Response response) {
        if (response.isProvisional()) {
            transactions.onProvisional(response.transactionId());
        } else if (response.code() != 0) {
            // RFC 3435 3.5.6: an empty ResponseAck asks for an acknowledgement.
            if (response.parameter("K").filter(String::isEmpty).isPresent()) {
                transactions.sendOnce(
                        Response.of(0, response.transactionId(), "").encode());
            }
            if (!transactions.onFinal(response.transactionId(), response)) {
                pools.values().forEach(pool -> pool.onStray(response));
            }
        }
    }

    private void onCommand(Command command, Reports reports) {
        if (!command.version().equals(MgcpMessage.VERSION)) {
            refuse(command, 528, "Incompatible protocol version");
            return;
        }
        switch (command.verb()) {
            case "RSIP" -> onRestart(command, reports);
            case "DLCX" -> onDeletion(command, reports);
            case "NTFY" -> reply(command, 200, "OK");
            default -> refuse(command, 504, "Unknown or unsupported command");
        }
    }

    private void onRestart(Command command, Reports reports) {
        String methodName = command.parameter("RM").orElse("").toLowerCase(Locale.ROOT);
        ServiceChange.Method method = switch (methodName) {
            case "restart" -> ServiceChange.Method.RESTART;
            case "forced" -> ServiceChange.Method.FORCED;
            case "graceful" -> ServiceChange.Method.GRACEFUL;
            case "disconnected", "cancel-graceful" -> ServiceChange.Method.RESUMED;
            default -> null;
        };
        if (method == null) {
            refuse(command, 536, "Unknown or unsupported RestartMethod");
            return;
        }
        if (method.withdraws() && command.endpoint().startsWith("*@")) {
            transactions.forgetReplies();
        }
        reply(command, 200, "OK");
        var names = new Wildcard(command.endpoint());
        // With "disconnected" the delay is how long that has lasted.
        String delay = method == ServiceChange.Method.RESUMED
                ? ""
                : command.parameter("RD").orElse("");
        var change = ServiceChange.of(method, delay, "the device sent RSIP " + methodName + " for " + names.text());
        reports.onServiceChange(names, change);
        if (method.endsConnections()) {
            reports.onConnectionsLost(connectionsOn(names, Optional.empty()), change.why());
        }
    }

    private void onDeletion(Command command, Reports reports) {
        reply(command, 200, "OK");
        reports.onConnectionsLost(
                connectionsOn(new Wildcard(command.endpoint()), command.parameter("I")),
                "the device deleted it, with reason " + command.parameter("E").orElse("none"));
    }

    private static Predicate<DeviceConnection> connectionsOn(Wildcard names, Optional<String> connectionId) {
        return device ->
                device instanceof MgcpConnection connection && connection.call().isMeantBy(names, connectionId);
    }

    private void refuse(Command command, int code, String comment) {
        environment
                .badInput()
                .report(Counter.MEDIA_UNEXPECTED, link.deviceName(), comment + ": " + command.firstLine());
        reply(command, code, comment);
    }

    private void reply(Command command, int code, String comment) {
        transactions.reply(
                command.transactionId(),
                command,
                Response.of(code, command.transactionId(), comment).encode());
    }

    private void reportMalformed(MalformedMessageException e) {
        environment.badInput().report(Counter.MEDIA_MALFORMED, link.deviceName(), String.valueOf(e.getMessage()));
    }
}
