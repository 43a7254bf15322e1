package org.openmgcf.media.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;

/**
 * The SDP of one side of a connection: one address and one {@code m=} line.
 *
 * @param port a number, or {@code $} where an H.248 device is to choose; the same goes for the host
 * @param attributes the text after each {@code a=}
 */
public record MediaDescription(
        boolean ipv6,
        String host,
        String mediaType,
        String port,
        String protocol,
        List<String> formats,
        List<String> attributes) {
    public static final String CHOOSE = "$";

    private static final Pattern HOST = Pattern.compile("[A-Za-z0-9.:-]{1,255}");
    private static final Pattern FORMAT = Pattern.compile("\\d{1,3}|(?i:t38)");

    /** Printable, without what ends a descriptor or is a wildcard in it. */
    private static final Pattern PARAMETERS = Pattern.compile("[ -~&&[^{}\\\\\"$*]]{0,512}");

    public static boolean isHost(String text) {
        return HOST.matcher(text).matches();
    }

    /** Whether a SIP peer's text in this stream can only ever be read as the value that it is. */
    public static boolean canDescribe(MediaStream stream) {
        return isHost(stream.remote().host())
                && FORMAT.matcher(stream.format().name()).matches()
                && PARAMETERS.matcher(stream.format().parameters()).matches()
                && stream.events().stream()
                        .allMatch(events -> FORMAT.matcher(events.name()).matches());
    }

    /** @param formats at least one, all of one media type */
    public static MediaDescription of(MediaAddress address, List<MediaFormat> formats, List<TelephoneEvent> events) {
        return of(address.host().contains(":"), address.host(), String.valueOf(address.port()), formats, events);
    }

    /** One end of a stream, at the given address. */
    public static MediaDescription of(MediaAddress address, MediaStream stream) {
        return of(address, List.of(stream.format()), stream.events().stream().toList());
    }

    /** Leaves the address and the port to the device (RFC 3525 7.1.8). */
    public static MediaDescription toBeChosen(boolean ipv6, List<MediaFormat> formats, List<TelephoneEvent> events) {
        return of(ipv6, CHOOSE, CHOOSE, formats, events);
    }

    private static MediaDescription of(
            boolean ipv6, String host, String port, List<MediaFormat> formats, List<TelephoneEvent> events) {
        MediaFormat first = formats.get(0);
        List<TelephoneEvent> carried = first.codec() == Codec.T38 ? List.of() : events;
        return new MediaDescription(
                ipv6,
                host,
                first.mediaType(),
                port,
                first.protocol(),
                Stream.concat(
                                formats.stream().map(MediaFormat::name),
                                carried.stream().map(TelephoneEvent::name))
                        .toList(),
                Stream.concat(
                                formats.stream().flatMap(MediaFormat::attributes),
                                carried.stream().flatMap(TelephoneEvent::attributes))
                        .toList());
    }

    /** Reads the first {@code m=} line and what belongs to it. Empty if that or its address is missing. */
    public static Optional<MediaDescription> parse(String sdp) {
        List<String> connection = List.of();
        List<String> media = List.of();
        var attributes = new ArrayList<String>();
        for (String line : sdp.lines().map(String::strip).toList()) {
            if (!media.isEmpty() && (line.startsWith("m=") || line.startsWith("v="))) {
                break;
            } else if (line.startsWith("c=")) {
                connection = fields(line);
            } else if (line.startsWith("m=")) {
                media = fields(line);
            } else if (line.startsWith("a=")) {
                attributes.add(line.substring(2));
            }
        }
        if (connection.size() != 3 || media.size() < 4) {
            return Optional.empty();
        }
        return Optional.of(new MediaDescription(
                connection.get(1).equalsIgnoreCase("IP6"),
                connection.get(2),
                media.get(0),
                media.get(1),
                media.get(2),
                media.subList(3, media.size()),
                List.copyOf(attributes)));
    }

    private static List<String> fields(String line) {
        return List.of(line.substring(2).strip().split("\\s+"));
    }

    /** Empty unless it has a host and a port that media can be sent to. */
    public Optional<MediaAddress> address() {
        int number = port.matches("\\d{1,5}") ? Integer.parseInt(port) : 0;
        return isHost(host) && number > 0 && number <= 0xFFFF
                ? Optional.of(new MediaAddress(host, number))
                : Optional.empty();
    }

    /** The name under which the {@code m=} line lists a codec, if it does. */
    public Optional<String> formatOf(Codec codec) {
        return formats.stream()
                .filter(name -> MediaFormat.denotes(codec, name, encodingOf(name)))
                .findFirst();
    }

    private Optional<String> encodingOf(String format) {
        String prefix = "rtpmap:" + format + " ";
        return attributes.stream()
                .filter(attribute -> attribute.startsWith(prefix))
                .map(attribute -> attribute.substring(prefix.length()).strip())
                // osmo-mgw repeats the name that it was asked for, without a clock rate.
                .map(encoding -> encoding.contains("/") ? encoding : encoding + "/8000")
                .findFirst();
    }

    /** With every line that RFC 4566 requires, as MGCP needs it. */
    public String fullText(long version) {
        return text("o=- 1 " + version + " " + networkAddress() + "\r\ns=-\r\nc=" + networkAddress() + "\r\nt=0 0\r\n");
    }

    /** Without the lines that RFC 3525 7.1.8 makes optional. */
    public String shortText() {
        return text("c=" + networkAddress() + "\r\n");
    }

    private String text(String session) {
        return "v=0\r\n" + session + "m=" + String.join(" ", mediaType, port, protocol, String.join(" ", formats))
                + "\r\n"
                + attributes.stream()
                        .map(attribute -> "a=" + attribute + "\r\n")
                        .collect(Collectors.joining());
    }

    private String networkAddress() {
        return (ipv6 ? "IN IP6 " : "IN IP4 ") + host;
    }
}
