package org.openmgcf.tools.mediagateway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.core.Octets;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.Wildcard;
import org.openmgcf.media.mgcp.MgcpMessage;
import org.openmgcf.media.mgcp.MgcpMessage.Command;
import org.openmgcf.media.mgcp.MgcpMessage.Response;
import org.openmgcf.media.mgcp.MgcpParser;
import org.openmgcf.media.mgcp.Verb;

/** The gateway's end of MGCP (RFC 3435): it finds the endpoints that a command means. */
final class MgcpAgent implements Agent {

    /** What an audit of a wildcard can list in one datagram. */
    private static final int MAX_LIST_LENGTH = 4000;

    private final ControllerLink link;
    private final Map<String, MgcpEndpoint> endpoints = new LinkedHashMap<>();

    MgcpAgent(ControllerLink link, Relay relay, List<String> bridges) {
        this.link = link;
        Stream.concat(
                        relay.circuits().stream()
                                .map(circuit -> new MgcpEndpoint(circuit.name(), Optional.of(circuit), relay)),
                        bridges.stream().map(name -> new MgcpEndpoint(name, Optional.empty(), relay)))
                .forEach(endpoint -> endpoints.put(endpoint.name().toLowerCase(Locale.ROOT), endpoint));
    }

    @Override
    public void announce() {
        String name = endpoints.values().iterator().next().name();
        String all = "*" + name.substring(name.indexOf('@'));
        link.announce(id -> Command.of(Verb.RSIP, id, all).with("RM", "restart").encode());
    }

    @Override
    public void onDatagram(Octets datagram) {
        try {
            MgcpParser.split(datagram).forEach(this::onMessage);
        } catch (MalformedMessageException e) {
            link.reportMalformed(e);
        }
    }

    private void onMessage(String text) {
        try {
            MgcpMessage message = MgcpParser.parse(text);
            if (message instanceof Command command) {
                link.onCommand(command.transactionId(), () -> answer(command).encode());
            } else if (message instanceof Response response && response.isSuccess()) {
                link.onReply(response.transactionId());
            }
        } catch (MalformedMessageException e) {
            link.reportMalformed(e);
            MgcpParser.protocolError(text).ifPresent(error -> link.send(error.encode()));
        }
    }

    private Response answer(Command command) {
        try {
            return execute(command);
        } catch (Refused refused) {
            return Response.of(refused.code(), command.transactionId(), refused.text());
        }
    }

    private Response execute(Command command) throws Refused {
        if (!command.version().equals(MgcpMessage.VERSION)) {
            throw new Refused(528, "Incompatible protocol version");
        }
        Response ok = Response.of(200, command.transactionId(), "OK");
        return switch (command.knownVerb().orElseThrow(MgcpAgent::unsupported)) {
            case CRCX -> create(command, ok);
            case MDCX -> one(command).modify(command, ok);
            case DLCX -> delete(command);
            case RQNT -> one(command).signal(command, ok);
            case AUEP ->
                hasWildcard(command) ? list(all(command), ok) : one(command).audit(command, ok);
            case EPCF, AUCX, NTFY, RSIP -> throw unsupported();
        };
    }

    private Response create(Command command, Response ok) throws Refused {
        if (!hasWildcard(command)) {
            return one(command).create(command, ok);
        }
        MgcpEndpoint free = all(command).stream()
                .filter(MgcpEndpoint::isIdle)
                .findFirst()
                .orElseThrow(() -> new Refused(410, "No endpoint available"));
        return free.create(command, ok.with("Z", free.name()));
    }

    private Response delete(Command command) throws Refused {
        int deleted = 0;
        for (MgcpEndpoint endpoint : all(command)) {
            deleted += endpoint.delete(command);
        }
        if (deleted > 0) {
            return Response.of(250, command.transactionId(), "OK");
        } else if (command.parameter("I").isPresent()) {
            throw MgcpEndpoint.incorrectConnectionId();
        } else if (command.parameter("C").isPresent()) {
            throw MgcpEndpoint.incorrectCallId();
        }
        return Response.of(200, command.transactionId(), "OK");
    }

    private static Response list(List<MgcpEndpoint> found, Response ok) throws Refused {
        Response list = ok;
        int length = 0;
        for (MgcpEndpoint endpoint : found) {
            length += ("Z: " + endpoint.name() + "\r\n").length();
            if (length > MAX_LIST_LENGTH) {
                throw new Refused(533, "Response too large");
            }
            list = list.with("Z", endpoint.name());
        }
        return list;
    }

    private MgcpEndpoint one(Command command) throws Refused {
        return Optional.ofNullable(endpoints.get(command.endpoint().toLowerCase(Locale.ROOT)))
                .orElseThrow(MgcpAgent::unknownEndpoint);
    }

    private List<MgcpEndpoint> all(Command command) throws Refused {
        if (!hasWildcard(command)) {
            return List.of(one(command));
        }
        var names = new Wildcard(command.endpoint().replace('$', '*'));
        List<MgcpEndpoint> found = endpoints.values().stream()
                .filter(endpoint -> names.covers(endpoint.name()))
                .toList();
        if (found.isEmpty()) {
            throw unknownEndpoint();
        }
        return found;
    }

    private static boolean hasWildcard(Command command) {
        return command.endpoint().contains("*") || command.endpoint().contains("$");
    }

    private static Refused unknownEndpoint() {
        return new Refused(500, "Endpoint unknown");
    }

    private static Refused unsupported() {
        return new Refused(504, "Unknown or unsupported command");
    }
}
