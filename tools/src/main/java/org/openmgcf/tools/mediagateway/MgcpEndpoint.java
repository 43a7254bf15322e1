package org.openmgcf.tools.mediagateway;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openmgcf.media.control.MediaDescription;
import org.openmgcf.media.mgcp.MgcpMessage.Command;
import org.openmgcf.media.mgcp.MgcpMessage.Response;

/** A circuit with at most one connection, or a bridge with at most two. A refused command changes nothing. */
final class MgcpEndpoint {

    private static final Pattern CODEC_OPTION = Pattern.compile("(?i)(?:^|,)\\s*a:([^,]*)");
    private static final List<String> DEFAULT_CODECS = List.of("PCMA", "PCMU");

    private record Connection(String callId, RtpStream stream) {

        boolean isMeantBy(Command command) {
            return command.parameter("C").stream().allMatch(callId::equalsIgnoreCase)
                    && command.parameter("I").stream().allMatch(stream.name()::equalsIgnoreCase);
        }
    }

    /** What a CRCX or an MDCX asks for. */
    private record Change(Optional<Mode> mode, Optional<Formats> formats, Optional<InetSocketAddress> remote) {}

    private final Context context;
    private final Optional<Circuit> circuit;
    private final Relay relay;
    private final List<Connection> connections = new ArrayList<>();

    /** @param circuit empty for a bridge */
    MgcpEndpoint(String name, Optional<Circuit> circuit, Relay relay) {
        this.context = new Context(name);
        this.circuit = circuit;
        this.relay = relay;
    }

    static Refused incorrectConnectionId() {
        return new Refused(515, "Incorrect connection-id");
    }

    static Refused incorrectCallId() {
        return new Refused(516, "Unknown or incorrect call-id");
    }

    String name() {
        return context.name();
    }

    boolean isIdle() {
        return connections.isEmpty();
    }

    Response create(Command command, Response ok) throws Refused {
        String callId = required(command, "C");
        required(command, "M");
        Change change = read(command, false);
        if (context.isFull()) {
            throw new Refused(540, "Per endpoint connection limit exceeded");
        }
        Formats formats =
                change.formats().or(() -> Formats.named(DEFAULT_CODECS)).orElseThrow();
        RtpStream stream = relay.open(number -> Long.toHexString(number).toUpperCase(Locale.ROOT), formats)
                .orElseThrow(() -> new Refused(403, "Insufficient resources now"));
        connections.add(new Connection(callId, stream));
        stream.enter(context);
        circuit.ifPresent(own -> own.enter(context));
        apply(change, stream);
        return ok.with("I", stream.name()).withSdp(stream.local().fullText(1));
    }

    Response modify(Command command, Response ok) throws Refused {
        String callId = required(command, "C");
        String id = required(command, "I");
        Connection connection = connections.stream()
                .filter(candidate -> candidate.stream().name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(MgcpEndpoint::incorrectConnectionId);
        if (!connection.callId().equalsIgnoreCase(callId)) {
            throw incorrectCallId();
        }
        apply(read(command, connection.stream().hasRemote()), connection.stream());
        return ok;
    }

    /** Returns how many connections it deleted. */
    int delete(Command command) {
        List<Connection> meant = connections.stream()
                .filter(connection -> connection.isMeantBy(command))
                .toList();
        meant.forEach(connection -> connection.stream().release());
        connections.removeAll(meant);
        if (isIdle()) {
            circuit.ifPresent(Circuit::release);
        }
        return meant.size();
    }

    Response signal(Command command, Response ok) throws Refused {
        required(command, "X");
        String signals = command.parameter("S").orElse("");
        if (!signals.matches("(?i)((G/)?rt)?")) {
            throw new Refused(522, "No such event or signal");
        }
        if (!signals.isEmpty() && circuit.isEmpty()) {
            throw new Refused(513, "Not equipped to generate the signal");
        }
        circuit.ifPresent(own -> own.ring(!signals.isEmpty()));
        return ok;
    }

    /** Of all that can be asked for, it gives the connection ids. */
    Response audit(Command command, Response ok) {
        boolean wanted = command.parameter("F").stream()
                .flatMap(codes -> Stream.of(codes.split(",", -1)))
                .anyMatch(code -> code.strip().equalsIgnoreCase("I"));
        String ids = connections.stream()
                .map(connection -> connection.stream().name())
                .collect(Collectors.joining(", "));
        return wanted ? ok.with("I", ids) : ok;
    }

    private void apply(Change change, RtpStream stream) {
        change.formats().ifPresent(stream::setFormats);
        change.remote().ifPresent(stream::setRemote);
        change.mode().ifPresent(mode -> {
            // RFC 3435 2.3.1: loopback returns the circuit's own signal to it. A bridge can only return the stream's.
            boolean loopsCircuit = mode == Mode.LOOPBACK && circuit.isPresent();
            stream.setMode(loopsCircuit ? Mode.INACTIVE : mode);
            circuit.ifPresent(own -> own.setMode(loopsCircuit ? Mode.LOOPBACK : Mode.SEND_RECEIVE));
        });
    }

    private static Change read(Command command, boolean hasRemote) throws Refused {
        Optional<String> modeName = command.parameter("M");
        Optional<Mode> mode = modeName.isEmpty() ? Optional.empty() : Optional.of(mode(modeName.get()));
        Optional<MediaDescription> description = MediaDescription.parse(command.sdp());
        Optional<InetSocketAddress> remote = description.flatMap(RtpStream::addressIn);
        if (remote.isEmpty() && !command.sdp().isEmpty()) {
            throw new Refused(509, "Error in RemoteConnectionDescriptor");
        }
        if (remote.isEmpty() && !hasRemote && mode.filter(Mode::sends).isPresent()) {
            throw new Refused(527, "Missing RemoteConnectionDescriptor");
        }
        Optional<List<String>> codecs = command.parameter("L")
                .map(CODEC_OPTION::matcher)
                .filter(Matcher::find)
                .map(option -> List.of(option.group(1).strip().split(";", -1)));
        Optional<Formats> formats =
                description.isPresent() ? description.flatMap(Formats::in) : codecs.flatMap(Formats::named);
        if (formats.isEmpty() && (description.isPresent() || codecs.isPresent())) {
            throw new Refused(534, "Codec negotiation failure");
        }
        return new Change(mode, formats, remote);
    }

    private static Mode mode(String name) throws Refused {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "inactive" -> Mode.INACTIVE;
            case "sendonly" -> Mode.SEND_ONLY;
            case "recvonly" -> Mode.RECEIVE_ONLY;
            case "sendrecv" -> Mode.SEND_RECEIVE;
            case "loopback" -> Mode.LOOPBACK;
            default -> throw new Refused(517, "Unsupported or invalid mode");
        };
    }

    private static String required(Command command, String name) throws Refused {
        return command.parameter(name).orElseThrow(() -> new Refused(510, "The parameter " + name + " is missing"));
    }
}
