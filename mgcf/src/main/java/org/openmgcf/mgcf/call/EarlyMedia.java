package org.openmgcf.mgcf.call;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.media.MediaStream;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;

/** What the telephone user hears before a SIP party answers (RFC 5009, TS 29.163 7.2.3.2.4). */
public final class EarlyMedia {
    public static final String HEADER = "P-Early-Media";
    public static final Headers SUPPORTED = Headers.of(HEADER, "supported");

    /** What the responses so far call for. */
    private enum Source {
        SILENCE,
        OWN_RINGING_TONE,
        FAR_END
    }

    private Source source = Source.SILENCE;
    private Source before = Source.SILENCE;

    /** The direction in the latest P-Early-Media, which holds until the next. */
    private Optional<String> authorisation = Optional.empty();

    EarlyMedia() {}

    /** Whether the far end is heard since the latest response, and was not before. */
    public boolean hasJustBegun() {
        return source == Source.FAR_END && before != Source.FAR_END;
    }

    void follow(SipResponse provisional, boolean hasStream) {
        before = source;
        authorisation = directionIn(provisional).or(() -> authorisation);
        // Outside an IMS nobody sends the header, and SDP alone announces early media.
        if (hasStream
                && authorisation.map(direction -> direction.startsWith("send")).orElse(true)) {
            source = Source.FAR_END;
        } else if (provisional.status() == Status.RINGING) {
            source = Source.OWN_RINGING_TONE;
        } else if (source == Source.FAR_END) {
            source = Source.SILENCE;
        }
    }

    void play(Optional<MediaStream> stream, CircuitLeg circuit) {
        switch (source) {
            case FAR_END -> stream.ifPresent(circuit::join);
            case OWN_RINGING_TONE -> circuit.playRingingTone();
            case SILENCE ->
                stream.map(heard -> heard.limitedTo(false, false)).ifPresentOrElse(circuit::join, circuit::mute);
        }
    }

    private static Optional<String> directionIn(SipResponse response) {
        return response.headers().elements(HEADER).stream()
                .map(value -> value.toLowerCase(Locale.ROOT))
                .filter(List.of("sendrecv", "sendonly", "recvonly", "inactive")::contains)
                .findFirst();
    }
}
