package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transaction.TransactionLayer;
import org.slf4j.LoggerFactory;

/** Whole calls in which the peer's messages are damaged: nothing throws, and each call's end is heard. */
class GarbledMessageTest extends UserAgentFixture {
    private static final int CALLS = 200;
    private static final List<String> SCRAPS = List.of(
            "", "\"", "<", ">", ";", ",", ":", "@", "%", "[", "\\", " ", "\r\n", "\0", "=", "0", "9".repeat(17));
    private static final String[] EXTRAS = {
        SDP, "Record-Route: <sip:192.0.2.3;lr>, <sip:[2001:db8::1]>", "k: timer", "x: 120;refresher=uac", "Min-SE: 90"
    };

    private final Random random = new Random(4475);
    private final Logger logger = (Logger) LoggerFactory.getLogger(TransactionLayer.class);
    private final ListAppender<ILoggingEvent> internalErrors = new ListAppender<>();

    @BeforeEach
    void startGarbling() {
        internalErrors.start();
        logger.addAppender(internalErrors);
        peer.onTheWay = this::garble;
    }

    @AfterEach
    void hasLoggedNoInternalError() {
        logger.detachAppender(internalErrors);
        assertThat(internalErrors.list).isEmpty();
    }

    @Test
    void inCallsFromThePeer() {
        onInvite = session -> session.accept(Headers.NONE, OUR_SDP);
        for (int call = 0; call < CALLS; call++) {
            heard = new RecordingListener();
            ScriptedPeer.Leg leg = peer.newLeg();
            leg.sends("INVITE", EXTRAS);
            if (!sessions.isEmpty()) {
                leg.acksFirstInvite(incoming.dialog().orElseThrow().id().localTag());
            }
            useAndAbandon(leg);
        }
    }

    @Test
    void inCallsToThePeer() {
        for (int call = 0; call < CALLS; call++) {
            heard = new RecordingListener();
            SipRequest invite = call();
            peer.responds(invite, 183, SDP, "Require: 100rel", "RSeq: 1");
            peer.responds(invite, 200, EXTRAS);
            if (outgoing.phase() == Phase.EARLY) {
                outgoing.hangUp(Headers.NONE);
                sessions.clear();
            }
            useAndAbandon(peer.calleeOf(invite));
        }
    }

    private void useAndAbandon(ScriptedPeer.Leg leg) {
        leg.sends("UPDATE", EXTRAS);
        if (heard.modification != null) {
            heard.modification.accept(Headers.NONE, Body.NONE);
        }
        leg.sends("REFER", "Refer-To: \"C\" <sip:+1@h?Replaces=a%3Bto-tag%3Db>");
        if (heard.referral != null) {
            heard.referral.accept().notify(100);
        }
        leg.sends("SUBSCRIBE", "Event: refer", "Expires: 60");
        clock.advance(Duration.ofDays(100 * 365));
        peer.takeAll();

        assertThat(agent.usage()).isEqualTo(Usage.NONE);
        assertThat(heard.events).filteredOn("ended"::equals).hasSameSizeAs(sessions);
        sessions.clear();
    }

    private String garble(String message) {
        var text = new StringBuilder(message);
        for (int faults = random.nextInt(3); faults > 0; faults--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        return text.toString();
    }
}
