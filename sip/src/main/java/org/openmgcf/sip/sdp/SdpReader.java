package org.openmgcf.sip.sdp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.core.Octets;

/** Reads the media sections of a session description. */
public final class SdpReader {
    public static final int MAX_SECTIONS = 16;

    private static final Pattern CONNECTION =
            Pattern.compile("c=IN +IP[46] +([A-Za-z0-9.:-]{1,255})(/[0-9/]+)?", Pattern.CASE_INSENSITIVE);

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
        return media;
    }

    private static List<List<String>> sections(String text) {
        var sections = new ArrayList<List<String>>();
        sections.add(new ArrayList<>());
        text.lines().map(String::strip).forEach(line -> {
            if (line.startsWith("m=")) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(line);
        });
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
                section.stream()
                        .filter(text -> text.startsWith("a=")
                                && direction(List.of(text)).isEmpty())
                        .map(text -> text.substring(2))
                        .toList());
    }

    private static Optional<String> host(List<String> lines) {
        return lines.stream()
                .map(CONNECTION::matcher)
                .filter(Matcher::matches)
                .map(connection -> connection.group(1))
                .findFirst();
    }

    private static Optional<Direction> direction(List<String> lines) {
        return Arrays.stream(Direction.values())
                .filter(direction -> lines.contains("a=" + direction.attribute()))
                .findFirst();
    }
}
