package org.openmgcf.media;

import java.util.stream.Stream;

/** RFC 4733's DTMF format, which has the clock rate of the audio that it accompanies. */
public record TelephoneEvent(String name, int clockRate) {

    /** How our own offers write it. */
    public static TelephoneEvent beside(Codec codec) {
        return new TelephoneEvent(codec.clockRate() == 8000 ? "101" : "102", codec.clockRate());
    }

    public String encoding() {
        return "telephone-event/" + clockRate;
    }

    /** The text after each {@code a=} that describes it. */
    public Stream<String> attributes() {
        return Stream.of("rtpmap:" + name + " " + encoding(), "fmtp:" + name + " 0-15");
    }
}
