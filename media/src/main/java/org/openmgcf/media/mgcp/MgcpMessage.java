package org.openmgcf.media.mgcp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.media.control.WireText;

/** A command or a response (RFC 3435 3.2, 3.3). {@link MgcpParser} reads them. */
public sealed interface MgcpMessage {
    String VERSION = "MGCP 1.0";

    long transactionId();

    List<Parameter> parameters();

    /** The session description, or empty. */
    String sdp();

    String firstLine();

    /** The value of the first parameter with this name, in any case. */
    default Optional<String> parameter(String name) {
        return parameters().stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                .map(Parameter::value)
                .findFirst();
    }

    default Octets encode() {
        var text = new StringBuilder(firstLine()).append("\r\n");
        parameters().forEach(parameter -> text.append(parameter).append("\r\n"));
        if (!sdp().isEmpty()) {
            text.append("\r\n").append(sdp());
        }
        return WireText.write(text.toString());
    }

    /** One parameter line. Its value cannot hold a line break. */
    record Parameter(String name, String value) {
        public Parameter {
            requireOneLine(name + value);
        }

        @Override
        public String toString() {
            return value.isEmpty() ? name + ":" : name + ": " + value;
        }
    }

    /**
     * A command from either end.
     *
     * @param verb in upper case; a {@link Verb}'s name unless it is an extension
     * @param version such as {@link #VERSION}
     */
    record Command(
            String verb, long transactionId, String endpoint, String version, List<Parameter> parameters, String sdp)
            implements MgcpMessage {
        public Command {
            requireOneLine(verb + endpoint + version);
            parameters = List.copyOf(parameters);
        }

        public static Command of(Verb verb, long transactionId, String endpoint) {
            return new Command(verb.name(), transactionId, endpoint, VERSION, List.of(), "");
        }

        public Optional<Verb> knownVerb() {
            return Stream.of(Verb.values())
                    .filter(known -> known.name().equals(verb))
                    .findFirst();
        }

        public Command with(String name, String value) {
            return new Command(verb, transactionId, endpoint, version, plus(parameters, name, value), sdp);
        }

        public Command withSdp(String description) {
            return new Command(verb, transactionId, endpoint, version, parameters, description);
        }

        @Override
        public String firstLine() {
            return verb + " " + transactionId + " " + endpoint + " " + version;
        }
    }

    /** A provisional or final response, or with code 0 the acknowledgement of one. */
    record Response(int code, long transactionId, String comment, List<Parameter> parameters, String sdp)
            implements MgcpMessage {
        public Response {
            requireOneLine(comment);
            parameters = List.copyOf(parameters);
        }

        public static Response of(int code, long transactionId, String comment) {
            return new Response(code, transactionId, comment, List.of(), "");
        }

        public Response with(String name, String value) {
            return new Response(code, transactionId, comment, plus(parameters, name, value), sdp);
        }

        public Response withSdp(String description) {
            return new Response(code, transactionId, comment, parameters, description);
        }

        public boolean isProvisional() {
            return code / 100 == 1;
        }

        public boolean isSuccess() {
            return code / 100 == 2;
        }

        @Override
        public String firstLine() {
            return String.format(Locale.ROOT, "%03d %d %s", code, transactionId, comment)
                    .strip();
        }
    }

    private static List<Parameter> plus(List<Parameter> parameters, String name, String value) {
        return Stream.concat(parameters.stream(), Stream.of(new Parameter(name, value)))
                .toList();
    }

    private static void requireOneLine(String text) {
        if (text.contains("\r") || text.contains("\n")) {
            throw new IllegalArgumentException("A line break in " + PlainText.of(text));
        }
    }
}
