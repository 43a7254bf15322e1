package org.openmgcf.mgcf.negotiation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.sip.sdp.Direction;
import org.openmgcf.sip.sdp.MediaDescription;

/** A codec under the name that an {@code m=} line gives it. */
record Format(Codec codec, String name) {
    private static final int DYNAMIC_PAYLOAD_TYPE = 97;

    // T.38 annex D: version 0 with redundancy is what every fax relay takes.
    private static final List<String> T38_ATTRIBUTES = List.of(
            "T38FaxVersion:0",
            "T38MaxBitRate:14400",
            "T38FaxRateManagement:transferredTCF",
            "T38FaxUdpEC:t38UDPRedundancy");

    /** The name that our own offers use. */
    static Format of(Codec codec) {
        return new Format(
                codec,
                codec == Codec.T38
                        ? "t38"
                        : String.valueOf(codec.staticPayloadType().orElse(DYNAMIC_PAYLOAD_TYPE)));
    }

    /** The codec's format in a peer's section, if it is there. */
    static Optional<Format> find(Codec codec, MediaDescription section) {
        if (section.isDisabled()
                || !section.type().equalsIgnoreCase(mediaType(codec))
                || !section.protocol().equalsIgnoreCase(protocol(codec))) {
            return Optional.empty();
        }
        return section.formats().stream()
                .filter(name -> means(codec, name, section))
                .map(name -> new Format(codec, name))
                .findFirst();
    }

    /** Our own section for these formats, which must be of one media type. */
    static MediaDescription section(
            List<Format> formats, MediaAddress address, Direction direction, List<String> more) {
        Codec first = formats.get(0).codec();
        return new MediaDescription(
                mediaType(first),
                address.host(),
                address.port(),
                protocol(first),
                formats.stream().map(Format::name).toList(),
                direction,
                Stream.concat(formats.stream().flatMap(Format::attributes), more.stream())
                        .toList());
    }

    static String mediaType(Codec codec) {
        return codec == Codec.T38 ? "image" : "audio";
    }

    private static String protocol(Codec codec) {
        return codec == Codec.T38 ? "udptl" : "RTP/AVP";
    }

    private static boolean means(Codec codec, String name, MediaDescription section) {
        if (codec == Codec.T38) {
            return name.equalsIgnoreCase("t38");
        }
        return section.encodingOf(name)
                .map(encoding -> encoding.toUpperCase(Locale.ROOT).matches(codec + "/8000(/1)?"))
                .orElseGet(() -> codec.staticPayloadType().isPresent()
                        && name.equals(of(codec).name()));
    }

    private Stream<String> attributes() {
        return codec == Codec.T38 ? T38_ATTRIBUTES.stream() : Stream.of("rtpmap:" + name + " " + codec + "/8000");
    }
}
