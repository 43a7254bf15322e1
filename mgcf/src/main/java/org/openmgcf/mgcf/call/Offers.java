package org.openmgcf.mgcf.call;

import java.util.List;
import java.util.Optional;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.media.Codec;
import org.openmgcf.mgcf.negotiation.Negotiation;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.sdp.MalformedSdpException;
import org.openmgcf.sip.sdp.MediaDescription;

/** Reads the session description in a message, and says why an offer must be refused. */
public final class Offers {
    private Offers() {}

    /** Empty if the message has none, or none that can be read. */
    public static Optional<List<MediaDescription>> in(SipMessage message) {
        try {
            return message.media();
        } catch (MalformedSdpException e) {
            return Optional.empty();
        }
    }

    /** Empty if the request has no offer, or one with one of the codecs. */
    public static Optional<Clearing> objectionTo(SipMessage request, List<Codec> codecs) {
        try {
            Optional<List<MediaDescription>> offer = request.media();
            if (offer.isEmpty() || Negotiation.codecFor(offer.get(), codecs).isPresent()) {
                return Optional.empty();
            }
            return Optional.of(Clearing.byGateway(
                    Cause.INCOMPATIBLE_DESTINATION,
                    Status.NOT_ACCEPTABLE_HERE,
                    "the offer has none of the codecs " + codecs));
        } catch (MalformedSdpException e) {
            return Optional.of(
                    Clearing.byGateway(Cause.INVALID_MESSAGE, Status.BAD_REQUEST, String.valueOf(e.getMessage())));
        }
    }
}
