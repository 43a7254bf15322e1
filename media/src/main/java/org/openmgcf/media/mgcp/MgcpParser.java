package org.openmgcf.media.mgcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openmgcf.core.Octets;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.WireText;
import org.openmgcf.media.mgcp.MgcpMessage.Command;
import org.openmgcf.media.mgcp.MgcpMessage.Parameter;
import org.openmgcf.media.mgcp.MgcpMessage.Response;

/** Reads MGCP (RFC 3435 appendix A), in any case and with either line ending. */
public final class MgcpParser {
    private static final Pattern SEPARATOR = Pattern.compile("(?<=\n)\\.(?:\r?\n|\\z)");
    private static final Pattern COMMAND_START = Pattern.compile("([A-Za-z][A-Za-z0-9]{3})[ \t]++(\\d{1,9})(?!\\S)");
    private static final Pattern COMMAND =
            Pattern.compile(COMMAND_START + "[ \t]++([!-~]++)[ \t]++(?i:MGCP)[ \t]++(\\d++\\.\\d++)(?:[ \t].*)?");
    private static final Pattern RESPONSE =
            Pattern.compile("(\\d{3})[ \t]++(\\d{1,9})(?:[ \t]++(.*))?", Pattern.DOTALL);
    private static final Pattern PARAMETER = Pattern.compile("([A-Za-z0-9+/_-]++)[ \t]*+:(.*)", Pattern.DOTALL);

    private MgcpParser() {}

    /** Every message of a datagram, or none if any is malformed. */
    public static List<MgcpMessage> parse(Octets datagram) throws MalformedMessageException {
        var messages = new ArrayList<MgcpMessage>();
        for (String text : split(datagram)) {
            messages.add(parse(text));
        }
        return messages;
    }

    /** The texts of a datagram's messages, for a receiver that treats each by itself (RFC 3435 3.5.5). */
    public static List<String> split(Octets datagram) throws MalformedMessageException {
        return List.of(SEPARATOR.split(WireText.read(datagram)));
    }

    public static MgcpMessage parse(String text) throws MalformedMessageException {
        List<String> lines = text.strip().lines().map(String::strip).toList();
        List<String> header = lines.stream().takeWhile(line -> !line.isEmpty()).toList();
        if (header.isEmpty()) {
            throw new MalformedMessageException("An empty MGCP message");
        }
        List<Parameter> parameters = parameters(header.subList(1, header.size()));
        String sdp = lines.stream()
                .skip(header.size() + 1L)
                .map(line -> line + "\r\n")
                .collect(Collectors.joining());
        Matcher response = RESPONSE.matcher(header.get(0));
        if (response.matches()) {
            return new Response(
                    Integer.parseInt(response.group(1)),
                    Long.parseLong(response.group(2)),
                    Objects.requireNonNullElse(response.group(3), ""),
                    parameters,
                    sdp);
        }
        Matcher command = COMMAND.matcher(header.get(0));
        if (command.matches()) {
            return new Command(
                    command.group(1).toUpperCase(Locale.ROOT),
                    Long.parseLong(command.group(2)),
                    command.group(3),
                    "MGCP " + command.group(4),
                    parameters,
                    sdp);
        }
        throw new MalformedMessageException("Neither an MGCP command nor a response: " + header.get(0));
    }

    /** The response that a malformed message is owed, if it starts like a command. */
    public static Optional<Response> protocolError(String malformed) {
        Matcher start = COMMAND_START.matcher(malformed.strip());
        return start.lookingAt()
                ? Optional.of(Response.of(510, Long.parseLong(start.group(2)), "Protocol error"))
                : Optional.empty();
    }

    private static List<Parameter> parameters(List<String> lines) throws MalformedMessageException {
        var parameters = new ArrayList<Parameter>();
        for (String line : lines) {
            Matcher parameter = PARAMETER.matcher(line);
            if (!parameter.matches()) {
                throw new MalformedMessageException("Not an MGCP parameter: " + line);
            }
            parameters.add(new Parameter(
                    parameter.group(1).toUpperCase(Locale.ROOT),
                    parameter.group(2).strip()));
        }
        return parameters;
    }
}
