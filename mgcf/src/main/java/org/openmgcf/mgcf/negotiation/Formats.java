package org.openmgcf.mgcf.negotiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.mgcf.mapping.Payloads;
import org.openmgcf.sip.header.Syntax;
import org.openmgcf.sip.sdp.Direction;
import org.openmgcf.sip.sdp.MediaDescription;

/** The formats of one {@code m=} line of ours. The codecs must be of one media type. */
record Formats(List<MediaFormat> codecs, List<TelephoneEvent> events) {
    /** RFC 4867 8.1. */
    private static final String AMR_PARAMETER = "(?i)(octet-align|mode-set|mode-change-period|mode-change-capability"
            + "|mode-change-neighbor|crc|robust-sorting|interleaving|max-red)=[0-9,]{1,20}";

    private static final int MAX_PAYLOAD_TYPE = 127;

    /** The codec's format in a peer's section, if it is there. */
    static Optional<MediaFormat> find(Codec codec, MediaDescription section) {
        MediaFormat ours = MediaFormat.of(codec);
        if (section.isDisabled()
                || !section.type().equalsIgnoreCase(ours.mediaType())
                || !section.protocol().equalsIgnoreCase(ours.protocol())) {
            return Optional.empty();
        }
        for (String name : section.formats()) {
            if ((codec == Codec.T38 || isPayloadType(name))
                    && MediaFormat.denotes(codec, name, section.encodingOf(name))) {
                return Optional.of(new MediaFormat(codec, name, parameters(codec, name, section)));
            }
        }
        return Optional.empty();
    }

    /** The format in which a peer's section takes DTMF beside this codec. */
    static Optional<TelephoneEvent> findEvents(Codec codec, MediaDescription section) {
        return section.formats().stream()
                .filter(name -> takesEvents(codec) && isPayloadType(name))
                .map(name -> new TelephoneEvent(name, codec.clockRate()))
                .filter(event -> section.encodingOf(event.name())
                        .filter(event.encoding()::equalsIgnoreCase)
                        .isPresent())
                .findFirst();
    }

    /** RFC 3264 8.3.2: a payload type keeps its meaning, so the peer's numbers are used, and never for anything else. */
    static Formats toOffer(List<Codec> codecs, boolean withEvents, Optional<MediaDescription> peers) {
        List<String> taken = peers.map(MediaDescription::formats).orElse(List.of());
        String mediaType = MediaFormat.of(codecs.get(0)).mediaType();
        List<MediaFormat> formats = codecs.stream()
                .flatMap(codec -> peers
                        .flatMap(section -> find(codec, section))
                        .or(() -> Optional.of(MediaFormat.of(codec))
                                .filter(ours -> codec.equals(codecs.get(0)) || !taken.contains(ours.name())))
                        .stream())
                .filter(format -> format.mediaType().equals(mediaType))
                .toList();
        List<TelephoneEvent> events = formats.stream()
                .map(MediaFormat::codec)
                .filter(codec -> withEvents && takesEvents(codec))
                .flatMap(codec -> peers
                        .flatMap(section -> findEvents(codec, section))
                        .or(() ->
                                Optional.of(TelephoneEvent.beside(codec)).filter(ours -> !taken.contains(ours.name())))
                        .stream())
                .distinct()
                .toList();
        return new Formats(formats, events);
    }

    /** A codec that the peer has not described yet takes all the bearer's parameters, so that the packing is the same. */
    Formats heldTo(List<MediaFormat> bearer) {
        return new Formats(
                codecs.stream()
                        .map(format -> bearer.stream()
                                .filter(other -> other.codec() == format.codec()
                                        && format.equals(MediaFormat.of(format.codec())))
                                .findFirst()
                                .map(other -> new MediaFormat(format.codec(), format.name(), other.parameters()))
                                .orElseGet(() -> Payloads.heldTo(bearer, format)))
                        .toList(),
                events);
    }

    MediaDescription section(MediaAddress address, Direction direction, List<String> moreAttributes) {
        var names = new ArrayList<String>();
        var attributes = new ArrayList<String>();
        for (MediaFormat format : codecs) {
            names.add(format.name());
            format.attributes().forEach(attributes::add);
        }
        for (TelephoneEvent event : events) {
            names.add(event.name());
            event.attributes().forEach(attributes::add);
        }
        attributes.addAll(moreAttributes);
        return new MediaDescription(
                codecs.get(0).mediaType(),
                address.host(),
                address.port(),
                codecs.get(0).protocol(),
                names,
                direction,
                attributes);
    }

    private static boolean takesEvents(Codec codec) {
        return codec != Codec.T38 && codec != Codec.CLEARMODE;
    }

    private static boolean isPayloadType(String name) {
        return name.length() <= 3
                && Syntax.number(name).filter(type -> type <= MAX_PAYLOAD_TYPE).isPresent();
    }

    // RFC 4867 8.3.1: the answer must repeat the offer's packing and mode set. RFC 7261 3.3: likewise a no to annex B.
    private static String parameters(Codec codec, String name, MediaDescription section) {
        if (codec != Codec.AMR && codec != Codec.AMR_WB && codec != Codec.G729) {
            return "";
        }
        return section.attributeValues("fmtp").stream()
                .map(value -> value.split("\\s+", 2))
                .filter(fields -> fields.length == 2 && fields[0].equals(name))
                .limit(1)
                .flatMap(fields -> Stream.of(fields[1].replace(" ", "").split(";")))
                .filter(parameter -> parameter.matches(codec == Codec.G729 ? "(?i)annexb=no" : AMR_PARAMETER))
                .limit(9)
                .collect(Collectors.joining(";"));
    }
}
