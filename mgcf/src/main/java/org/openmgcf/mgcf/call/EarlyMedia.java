package org.openmgcf.mgcf.call;

import java.util.List;
import java.util.Locale;
import org.openmgcf.media.MediaStream;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipMessage;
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

    private final CircuitLeg circuit;
    private Source source = Source.SILENCE;

    public EarlyMedia(CircuitLeg circuit) {
        this.circuit = circuit;
    }

    /** @return whether the far end is heard now, and was not before */
    public boolean follow(SipLeg leg, SipResponse provisional) {
        Source before = source;
        if (authorises(provisional) && leg.stream().isPresent()) {
            source = Source.FAR_END;
            leg.stream().ifPresent(circuit::join);
        } else if (provisional.status() == Status.RINGING || source == Source.OWN_RINGING_TONE) {
            source = Source.OWN_RINGING_TONE;
            circuit.playRingingTone();
        } else {
            source = Source.SILENCE;
            leg.stream().map(MediaStream::muted).ifPresent(circuit::join);
        }
        return source == Source.FAR_END && before != Source.FAR_END;
    }

    // Outside an IMS nobody sends the header, and SDP alone announces early media.
    private boolean authorises(SipMessage response) {
        List<String> directions = response.headers().elements(HEADER).stream()
                .map(value -> value.toLowerCase(Locale.ROOT))
                .filter(List.of("sendrecv", "sendonly", "recvonly", "inactive")::contains)
                .toList();
        if (directions.isEmpty()) {
            return source == Source.FAR_END || response.body().sdp().isPresent();
        }
        return directions.get(0).startsWith("send");
    }
}
