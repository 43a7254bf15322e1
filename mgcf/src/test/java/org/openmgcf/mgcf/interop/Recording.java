package org.openmgcf.mgcf.interop;

import static java.time.Duration.ofSeconds;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.octets;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.refer;
import static org.openmgcf.mgcf.ladder.Sip.request;
import static org.openmgcf.mgcf.ladder.Sip.response;
import static org.openmgcf.sip.message.Method.ACK;
import static org.openmgcf.sip.message.Method.BYE;
import static org.openmgcf.sip.message.Method.INVITE;
import static org.openmgcf.sip.message.Method.UPDATE;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Isup;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;
import org.openmgcf.mgcf.ladder.Pstn;
import org.openmgcf.mgcf.ladder.SeenIsup;

/** Plays calls through a gateway, and keeps what it sends to the exchange. */
final class Recording extends Ladder {
    private static final String CAROL = "+4989222222";
    private static final String ABROAD = "+33123456789";

    private final Map<Sent, IsupPacket> packets = new EnumMap<>(Sent.class);

    static Recording ofEveryCall() {
        var recording = new Recording();
        for (Runnable call : List.<Runnable>of(
                recording::reset,
                recording::divertedCallFromSip,
                recording::forwardedCallFromTheExchange,
                recording::callAnsweredAtOnceAndHeld,
                recording::blindTransfer,
                recording::replacementByAPrivateParty,
                recording::transferWhileTheTelephoneRings,
                recording::loopPrevention)) {
            recording.startWithDefaults();
            call.run();
            recording.nothingIsLeft();
        }
        return recording;
    }

    IsupPacket packet(Sent name) {
        return packets.get(name);
    }

    private void keep(Sent name, MessageType type) {
        SeenIsup seen = pstn.expects(type);
        packets.put(name, new IsupPacket(new Cic(seen.cic()), seen.message()));
    }

    private void reset() {
        startUnlinked(new Config().circuits("289-319"));
        gateway.mtpUser().onResume(Pstn.EXCHANGE);
        pstn.on(289);
        keep(Sent.GRS, MessageType.GRS);
        pstn.sends(octets("29 01 05 1e 00 00 00 00"));
        pstn.comesUp();
    }

    private void divertedCallFromSip() {
        Phone alice = ims.sends(invite(ABROAD)
                .with(
                        "History-Info: <tel:+4930111111>;index=1, <tel:+49302222223;cause=302?Privacy=history>;index=1.1;mp=1")
                .with("History-Info: <tel:" + ABROAD + ";cause=486>;index=1.1.1;mp=1.1"));
        keep(Sent.IAM_DIVERTED, MessageType.IAM);
        telephoneIsBusyFor(alice);
    }

    private void forwardedCallFromTheExchange() {
        String history = "History-Info: <tel:" + ALICE + ">;index=1, <tel:" + CAROL + ";cause=408>;index=1.1;mp=1";
        pstn.calls(iam());
        Phone alice = ims.expectsInvite();
        alice.sends(response(180));
        keep(Sent.ACM, MessageType.ACM);
        alice.sends(response(181).with(history));
        keep(Sent.CPG_DIVERSION, MessageType.CPG);
        alice.sends(response(180).with(history));
        keep(Sent.CPG_ALERTING, MessageType.CPG);
        alice.answers();
        keep(Sent.ANM, MessageType.ANM);
        pstn.sends(Isup.rel(16));
        keep(Sent.RLC, MessageType.RLC);
        alice.accepts(BYE);
    }

    private void callAnsweredAtOnceAndHeld() {
        pstn.calls(iam());
        Phone alice = ims.expectsInvite();
        alice.answers();
        keep(Sent.CON, MessageType.CON);
        alice.reinvites("a=sendonly");
        keep(Sent.CPG_HOLD, MessageType.CPG);
        alice.reinvites();
        keep(Sent.CPG_RETRIEVAL, MessageType.CPG);
        alice.hangsUp();
        keep(Sent.REL, MessageType.REL);
        pstn.sends(Isup.rlc());
    }

    private void blindTransfer() {
        Phone alice = answeredCall(Origin.SIP);
        asksForTransfer(alice, "<tel:" + CAROL + ">");
        alice.hangsUp();
        Phone carol = ims.expectsInvite();
        carol.sends(response(180));
        keep(Sent.FAC_ALERTING, MessageType.FAC);
        carol.sends(response(200).asserting(CAROL).sdp(carol.sdp()));
        carol.expects(ACK);
        keep(Sent.FAC_ACTIVE, MessageType.FAC);
        hangsUp(carol);
    }

    private void replacementByAPrivateParty() {
        Phone alice = answeredCall(Origin.ISUP);
        Phone stranger =
                ims.sends(invite(TELEPHONE).asserting(ABROAD).with("Replaces: " + alice.replaces(), "Privacy: id"));
        stranger.expects(200);
        stranger.acks();
        alice.accepts(BYE);
        keep(Sent.FAC_RESTRICTED, MessageType.FAC);
        hangsUp(stranger);
    }

    private void transferWhileTheTelephoneRings() {
        Phone server = ims.sends(invite(TELEPHONE));
        keep(Sent.IAM, MessageType.IAM);
        pstn.sends(Isup.acmSubscriberFree());
        server.expects(180);
        server.sends(request(UPDATE).asserting(CAROL));
        server.expects(200);
        keep(Sent.CPG_TRANSFER, MessageType.CPG);
        telephoneIsBusyFor(server);
    }

    private void loopPrevention() {
        configure(new Config().section("transfer: {loop-prevention: on, local: true}"));
        Phone first = answeredCall(Origin.SIP);
        pstn.sends(octets("40 01 43 01 2a 44 01 00 00"));
        keep(Sent.LOP_RESPONSE, MessageType.LOP);
        Phone second = answeredCall(Origin.SIP, CAROL);
        asksForTransfer(
                first, "<sip:127.0.0.1?Replaces=" + URLEncoder.encode(second.replaces(), StandardCharsets.UTF_8) + ">");
        pstn.on(1).expects(MessageType.LOP);
        pstn.on(2);
        keep(Sent.LOP_REQUEST, MessageType.LOP);
        clock.advance(ofSeconds(4));
        second.accepts(BYE);
        first.hangsUp();
        pstn.on(1).expects(MessageType.FAC);
        pstn.sends(Isup.rel(16));
        pstn.expects(MessageType.RLC);
        pstn.on(2).expects(MessageType.FAC);
        exchangeIsReleased(16);
    }

    private void asksForTransfer(Phone transferor, String referTo) {
        transferor.sends(refer(referTo).with("Refer-Sub: false"));
        transferor.expects(202);
        transferor.expects(INVITE);
        transferor.answers("a=recvonly");
    }
}
