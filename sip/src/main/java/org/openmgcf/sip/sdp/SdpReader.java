package org.openmgcf.sip.sdp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openmgcf.core.Octets;
import org.openmgcf.core.SharedText;

/** Reads the media sections of a session description. */
public final class SdpReader {
    public static final int MAX_SECTIONS = 16;

    private static final Pattern CONNECTION =
            Pattern.compile("c=IN +IP[46] +([A-Za-z0-9.:-]{1,255})(/[0-9/]+)?", Pattern.CASE_INSENSITIVE);

    private static final Map<String, Direction> DIRECTIONS = Arrays.stream(Direction.values())
            .collect(Collectors.toUnmodifiableMap(direction -> "a=" + direction.attribute(), direction -> direction));

    private SdpReader() {}

    public static List<MediaDescription> read(Octets body) throws MalformedSdpException {
        List<List<String>> sections = sections(new String(body.toArray(), StandardCharsets.UTF_8));
        List<String> session = sections.get(0);
        if (!session.contains("v=0")) {
            throw new MalformedSdpException("the SDP has no line v=0");
        }
        if (sections.size() > MAX_SECTIONS + 1) {
            throw new MalformedSdpException("the SDP has more than " + MAX_SECTIONS + " media sections");
        }
        var media = new ArrayList<MediaDescription>();
        for (List<String> section : sections.subList(1, sections.size())) {
            media.add(media(section, session));
        }
        return List.copyOf(media);
    }

    private static List<List<String>> sections(String text) {
        var sections = new ArrayList<List<String>>();
        sections.add(new ArrayList<>());
        for (String raw : text.lines().toList()) {
            String line = raw.strip();
            if (line.startsWith("m=")) {
                sections.add(new ArrayList<>());
            }
            if (!line.isEmpty()) {
                sections.get(sections.size() - 1).add(line);
            }
        }
        return sections;
    }

    private static MediaDescription media(List<String> section, List<String> session) throws MalformedSdpException {
        MediaLine line = MediaLine.read(section.get(0));
        Optional<String> host = host(section).or(() -> host(session));
        if (host.isEmpty() && line.port() != 0) {
            throw new MalformedSdpException("the SDP has no usable c= line for " + section.get(0));
        }
        return new MediaDescription(
                line.type(),
                host.orElse("0.0.0.0"),
                line.port(),
                line.protocol(),
                line.formats(),
                direction(section).or(() -> direction(session)).orElse(Direction.SENDRECV),
                attributes(section));
    }

    private static List<String> attributes(List<String> lines) {
        var attributes = new ArrayList<String>();
        for (String line : lines) {
            if (line.startsWith("a=") && !DIRECTIONS.containsKey(line)) {
                attributes.add(line.startsWith("a=rtpmap:") ? SharedText.of(line.substring(2)) : line.substring(2));
            }
        }
        return attributes;
    }

    private static Optional<String> host(List<String> lines) {
        for (String line : lines) {
            if (line.regionMatches(true, 0, "c=", 0, 2)) {
                Matcher connection = CONNECTION.matcher(line);
                if (connection.matches()) {
                    return Optional.of(connection.group(1));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Direction> direction(List<String> lines) {
        for (String line : lines) {
            Direction direction = DIRECTIONS.get(line);
            if (direction != null) {
                return Optional.of(direction);
            }
        }
        return Optional.empty();
    }
}
