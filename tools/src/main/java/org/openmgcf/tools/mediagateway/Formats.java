package org.openmgcf.tools.mediagateway;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.media.control.MediaDescription;

/**
 * What the gateway can carry of the formats that it is asked for.
 *
 * @param audio never empty; the first is the one that it sends
 */
record Formats(List<MediaFormat> audio, List<TelephoneEvent> events) {

    private static final List<Codec> CARRIED = List.of(Codec.PCMA, Codec.PCMU, Codec.CLEARMODE);
    private static final Pattern EVENTS = Pattern.compile("(?i)rtpmap:(\\d{1,3}) telephone-event/8000");

    /** From encoding names, as in MGCP's local connection options. */
    static Optional<Formats> named(List<String> encodings) {
        return of(
                encodings.stream()
                        .flatMap(name -> CARRIED.stream().filter(codec -> name.equalsIgnoreCase(codec.encodingName())))
                        .distinct()
                        .map(MediaFormat::of),
                encodings.stream()
                        .filter("telephone-event"::equalsIgnoreCase)
                        .map(name -> TelephoneEvent.beside(Codec.PCMA)));
    }

    static Optional<Formats> in(MediaDescription description) {
        return of(
                CARRIED.stream()
                        .flatMap(codec ->
                                description.formatOf(codec).map(name -> new MediaFormat(codec, name, "")).stream())
                        .sorted(Comparator.comparing(
                                format -> description.formats().indexOf(format.name()))),
                description.attributes().stream()
                        .map(EVENTS::matcher)
                        .filter(Matcher::matches)
                        .map(map -> new TelephoneEvent(map.group(1), Codec.PCMA.clockRate())));
    }

    private static Optional<Formats> of(Stream<MediaFormat> audio, Stream<TelephoneEvent> events) {
        return Optional.of(new Formats(audio.toList(), events.limit(1).toList()))
                .filter(formats -> !formats.audio.isEmpty());
    }
}
