package org.openmgcf.mgcf.call;

import static org.openmgcf.sip.message.Status.REQUEST_TERMINATED;
import static org.openmgcf.sip.message.Status.REQUEST_TIMEOUT;
import static org.openmgcf.sip.message.Status.SERVICE_UNAVAILABLE;

import org.openmgcf.isup.circuit.Release;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.mgcf.mapping.CauseMapping;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.Ending;

/** What the end of one leg means for the other (TS 29.163 7.2.3.1.6-10 and 7.2.3.2.12-16). */
public final class Clearings {
    private Clearings() {}

    public static Clearing of(Release release, CauseMapping causes) {
        int status = switch (release.reason()) {
            case REL_RECEIVED -> causes.statusFor(release.cause());
            case T7_EXPIRED -> Status.ADDRESS_INCOMPLETE;
            case T9_EXPIRED, OTHER_TIMER_EXPIRED, RESET, HARDWARE_BLOCKING, CONTINUITY_FAILURE ->
                Status.TEMPORARILY_UNAVAILABLE;
            case PROTOCOL_ERROR -> Status.SERVER_INTERNAL_ERROR;
            case SIGNALLING_LOST, REPEAT_ATTEMPT -> SERVICE_UNAVAILABLE;
        };
        return release.message()
                .map(rel -> new Clearing(Side.ISUP, rel, status, release.detail()))
                .orElseGet(() -> new Clearing(Side.GATEWAY, release.cause(), status, release.detail()));
    }

    static Clearing of(MediaConnection.Failure failure, String detail) {
        String why = "the media gateway failed the call: " + detail;
        return failure == MediaConnection.Failure.UNSUPPORTED
                ? Clearing.byGateway(Cause.BEARER_NOT_IMPLEMENTED, Status.NOT_ACCEPTABLE_HERE, why)
                : Clearing.byGateway(Cause.RESOURCE_UNAVAILABLE, SERVICE_UNAVAILABLE, why);
    }

    public static Clearing of(Ending ending, CauseMapping causes) {
        if (ending instanceof Ending.Bye) {
            return new Clearing(Side.SIP, causes.causeForBye(ending.headers()), REQUEST_TERMINATED, "BYE received");
        }
        if (ending instanceof Ending.Cancelled) {
            return new Clearing(
                    Side.SIP, causes.causeForCancel(ending.headers()), REQUEST_TERMINATED, "CANCEL received");
        }
        if (ending instanceof Ending.Rejected rejected) {
            int status = rejected.response().status();
            return new Clearing(
                    Side.SIP,
                    causes.causeFor(status, ending.headers()),
                    status,
                    status + " " + rejected.response().phrase() + " received");
        }
        if (ending instanceof Ending.TimedOut) {
            return new Clearing(
                    Side.GATEWAY,
                    causes.causeFor(REQUEST_TIMEOUT, Headers.NONE),
                    REQUEST_TIMEOUT,
                    "the peer did not respond to the INVITE");
        }
        if (ending instanceof Ending.TransportError) {
            return new Clearing(
                    Side.GATEWAY,
                    causes.causeFor(SERVICE_UNAVAILABLE, Headers.NONE),
                    SERVICE_UNAVAILABLE,
                    "the INVITE could not be sent to the peer");
        }
        return Clearing.byGateway(Cause.INTERWORKING, REQUEST_TIMEOUT, breakdown(ending));
    }

    private static String breakdown(Ending ending) {
        if (ending instanceof Ending.NoAck) {
            return "the peer never acknowledged our 200";
        }
        if (ending instanceof Ending.NoPrack) {
            return "the peer sent no PRACK";
        }
        return ending instanceof Ending.Expired ? "the session was not refreshed" : "the peer has lost the dialog";
    }
}
