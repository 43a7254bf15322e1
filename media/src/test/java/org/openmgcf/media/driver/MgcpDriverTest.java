package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.media.driver.ScriptedDevice.A_LAW;
import static org.openmgcf.media.driver.ScriptedDevice.FAX;
import static org.openmgcf.media.driver.ScriptedDevice.PARTY;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.media.Codec;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.Datagrams;
import org.openmgcf.media.control.NamePattern;

class MgcpDriverTest {
    static final String CREATED = "200 # OK|I: FDE2||v=0|c=IN IP4 192.0.2.1|m=audio 3456 RTP/AVP 8|";
    static final ControlLink RARE_HEARTBEAT = new ControlLink(
            ScriptedDevice.ADDRESS, ControlLink.DEFAULT_MGCP_LISTEN, Duration.ofSeconds(3), Duration.ofSeconds(60));

    final ScriptedDevice device = new ScriptedDevice();
    final HeardEvents call = new HeardEvents();
    final MediaGateway gateway = device.start(
            new MediaSettings.Mgcp(RARE_HEARTBEAT, new NamePattern("ds/e1-{span}/{slot}@mgw", 1), A_LAW, true), 1, 33);

    @BeforeEach
    void comesIntoService() {
        device.expects("AUEP # ds/e1-1/1@mgw MGCP 1.0|").sends("200 # OK");
        device.expects("DLCX # ds/e1-1/1@mgw").sends("250 # OK");
        assertThat(device.watcher.events).containsExactly("out [1, 33]");
        device.expects("DLCX # ds/e1-2/1@mgw").sends("515 # None");
        assertThat(device.watcher.events).containsExactly("out [1, 33]", "in [1, 33]");
        device.watcher.events.clear();
    }

    @AfterEach
    void nothingIsLeft() {
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void callIsCreatedRungJoinedHeldSwitchedToFaxAndDeleted() {
        MediaConnection connection =
                gateway.connect(33, List.of(Codec.AMR_WB, Codec.PCMU, Codec.PCMA, Codec.T38), call);
        device.expects("CRCX # ds/e1-2/1@mgw MGCP 1.0|C: ", "|L: p:20, a:AMR-WB;PCMU;PCMA;telephone-event|M: inactive|")
                .sends("200 # OK|I: FDE2||v=0|c=IN IP4 192.0.2.1|m=audio 3456 RTP/AVP 8 99|a=rtpmap:99 amr-wb/16000|");
        assertThat(connection.local())
                .contains(new LocalMedia(
                        new MediaAddress("192.0.2.1", 3456), List.of(Codec.AMR_WB, Codec.PCMA, Codec.T38)));
        connection.playRingingTone();
        device.expects("RQNT", "|X: ", "|S: G/rt|").sends("200 # OK");
        connection.join(PARTY);
        device.expects("RQNT", "|S:|").sends("200 # OK");
        device.expects("MDCX", "|I: FDE2|", "M: sendrecv||v=0|", "c=IN IP4 198.51.100.7|t=0 0|m=audio 6000 RTP/AVP 8|")
                .sends("200 # OK");
        connection.join(PARTY.limitedTo(false, false));
        device.expects("M: inactive").sends("200 # OK");
        connection.join(FAX);
        device.expects("L: a:image/t38|", "m=image 6000 udptl t38|").sends("200 # OK");
        hangUp(connection);
        assertThat(call.events).containsExactly("ready");
    }

    @Test
    void onlyTheLastWishIsSentAfterAnOutstandingCommand() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        connection.playRingingTone();
        connection.join(PARTY.limitedTo(true, false));
        connection.join(PARTY);
        device.expects("CRCX").expectsNothing();
        device.sends(CREATED);
        device.expects("M: sendrecv").sends("200 # OK");
        connection.join(PARTY);
        hangUp(connection);
    }

    @Test
    void refusedToneAndUnansweredLoopDoNotFailTheCall() {
        MediaConnection connection = connected();
        connection.loopBack(true);
        device.expects("M: loopback").ignoresIt();
        connection.loopBack(false);
        device.expects("M: inactive").sends("200 # OK");
        connection.playRingingTone();
        device.expects("S: G/rt").sends("518 # Unsupported package");
        connection.close();
        device.expects("RQNT", "|S:|").sends("200 # OK");
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready");
    }

    @Test
    void closeDuringCreationDeletesBeforeTheNextCallCreates() {
        gateway.connect(1, A_LAW, call).close();
        MediaConnection next = gateway.connect(1, A_LAW, new HeardEvents());
        assertThat(gateway.openConnections()).isEqualTo(2);
        device.expects("CRCX").sends(CREATED);
        device.expects("DLCX").expectsNothing();
        device.sends("250 # OK");
        device.expects("CRCX").sends(CREATED);
        hangUp(next);
        assertThat(call.events).isEmpty();
    }

    @Test
    void unansweredCreationIsRepeatedWithBackOffAndThenDeleted() {
        gateway.connect(1, A_LAW, call);
        String first = device.next();
        for (int pause : new int[] {200, 400, 800}) {
            device.passes(pause - 1L);
            device.expectsNothing();
            device.passes(1);
            assertThat(device.next()).isEqualTo(first);
        }
        device.passes(1600);
        assertThat(call.events).containsExactly("TIMED_OUT");
        device.expects("DLCX # ds/e1-1/1@mgw").sends("250 # OK");
        assertThat(device.watcher.events).isEmpty();
    }

    @Test
    void provisionalResponseProlongsAndEachFinalOneIsAcknowledged() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("CRCX").sends("100 # Pending");
        device.passes(3900);
        for (int i = 0; i < 2; i++) {
            device.sends(CREATED.replace("OK|", "OK|K:|"));
            assertThat(device.next()).isEqualTo("000 " + device.lastId + "|");
        }
        assertThat(call.events).containsExactly("ready");
        hangUp(connection);
    }

    @Test
    void endlessProvisionalResponsesStillTimeOut() {
        gateway.connect(1, A_LAW, call);
        device.expects("CRCX");
        for (int second = 0; second < 20; second++) {
            device.sends("100 # Pending");
            device.passes(1000);
        }
        assertThat(call.events).containsExactly("TIMED_OUT");
        device.expects("DLCX").sends("250 # OK");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "403 # Busy; NO_RESOURCES",
                "534 # Codec; UNSUPPORTED",
                "501 # Not ready; REFUSED",
                "200 # OK; REFUSED",
                "200 # OK|I: 1; REFUSED",
                "200 # OK|I: 1||c=IN IP4 192.0.2.1|m=audio 4 RTP/AVP 0; UNSUPPORTED"
            })
    void refusalOrUselessAnswerFailsOnlyThatConnection(String response, String failure) {
        gateway.connect(1, A_LAW, call);
        device.expects("CRCX").sends(response);
        device.expects("DLCX").sends("516 # Unknown call");
        assertThat(call.events).containsExactly(failure);
        assertThat(device.watcher.events).isEmpty();
    }

    @Test
    void deviceThatMovesItsPortFailsTheConnection() {
        connected().join(FAX);
        device.expects("MDCX").sends("200 # OK||v=0|c=IN IP4 192.0.2.1|m=image 9000 udptl t38|");
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready", "UNSUPPORTED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x\r\n.\r\nDLCX 1 *@mgw MGCP 1.0", "x}},S=*{", "x\\", "$", "x\u010a"})
    void textFromAPeerThatCouldBreakOutNeverReachesTheDevice(String text) {
        for (MediaStream stream : List.of(
                new MediaStream(new MediaAddress(text, 6000), PARTY.format(), Optional.empty(), true, true),
                new MediaStream(PARTY.remote(), new MediaFormat(Codec.PCMA, text, ""), Optional.empty(), true, true),
                new MediaStream(PARTY.remote(), new MediaFormat(Codec.PCMA, "8", text), Optional.empty(), true, true),
                new MediaStream(
                        PARTY.remote(), PARTY.format(), Optional.of(new TelephoneEvent(text, 8000)), true, true))) {
            call.events.clear();
            connected().join(stream);
            assertThat(call.events)
                    .as("nothing calls back before join has returned")
                    .containsExactly("ready");
            device.expects("DLCX # ds/e1-1/1@mgw").sends("250 # OK");
            assertThat(call.events).containsExactly("ready", "UNSUPPORTED");
        }
    }

    @Test
    void circuitIsOutOfServiceUntilItsDeletionSucceeds() {
        connected().close();
        var next = new HeardEvents();
        gateway.connect(1, A_LAW, next);
        device.expects("DLCX").ignoresIt();
        assertThat(next.events).containsExactly("TIMED_OUT");
        device.passes(57_000);
        device.expects("AUEP").sends("200 # OK");
        device.passes(3000);
        device.expects("DLCX").sends("250 # OK");
        assertThat(device.watcher.events).containsExactly("out [1]", "in [1]");
    }

    @Test
    void deletionByTheGatewayFailsTheConnectionThatItNames() {
        connected();
        device.sends("DLCX 7 ds/e1-1/1@mgw MGCP 1.0|I: 99|");
        device.expects("200 7").expectsNothing();
        device.sends("DLCX 8 DS/E1-1/1@mgw MGCP 1.0|I: fde2|E: 900 - Hardware error|");
        device.expects("200 8").expects("DLCX").sends("516 # Unknown call");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    @Test
    void restartIsAnsweredFirstAndItsDuplicateChangesNothing() {
        connected();
        device.sends("RSIP 9 ds/e1-1/*@mgw MGCP 1.0|RM: restart|RD: 5|");
        device.expects("200 9").expectsNothing();
        assertThat(call.events).containsExactly("ready", "REFUSED");
        device.passes(5000);
        device.expects("DLCX # ds/e1-1/1@mgw").sends("200 # OK");
        device.sends("RSIP 9 ds/e1-1/*@mgw MGCP 1.0|RM: restart|RD: 5|");
        device.expects("200 9");
        assertThat(device.watcher.events).containsExactly("out [1]", "in [1]");
    }

    @Test
    void forcedCircuitStaysOutUntilItsRestart() {
        device.sends("RSIP 1 ds/e1-[2-4]/*@mgw MGCP 1.0|RM: forced|");
        device.expects("200 1").passes(60_000);
        device.expects("AUEP").sends("200 # OK");
        gateway.connect(33, A_LAW, call);
        device.expectsNothing();
        assertThat(call.events).containsExactly("NO_RESOURCES");
        device.sends("RSIP 2 ds/e1-2/1@mgw MGCP 1.0|RM: restart|");
        device.expects("200 2").expects("DLCX").sends("200 # OK");
        assertThat(device.watcher.events).containsExactly("out [33]", "in [33]");
    }

    @Test
    void gracefulWithdrawalLetsACallRunUntilItsDelayIsOver() {
        connected();
        device.sends("RSIP 1 *@mgw MGCP 1.0|RM: graceful|RD: 30|");
        device.expects("200 1").passes(29_999);
        assertThat(device.watcher.events).containsExactly("out [33]");
        device.passes(1);
        device.expects("DLCX").sends("250 # OK");
        assertThat(device.watcher.events).containsExactly("out [33]", "out [1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancel-graceful", "disconnected"})
    void returnToServiceKeepsTheCall(String method) {
        MediaConnection connection = connected();
        device.sends("RSIP 1 *@mgw MGCP 1.0|RM: graceful|.|RSIP 2 *@mgw MGCP 1.0|RM: " + method + "|RD: 90|");
        device.expects("200 1").expects("200 2").expects("DLCX # ds/e1-2/1@mgw").sends("200 # OK");
        hangUp(connection);
        assertThat(device.watcher.events).containsExactly("out [33]", "in [33]");
    }

    @Test
    void secondMissedHeartbeatTakesCircuitsOutUntilTheyAreCleanedAgain() {
        connected();
        device.passes(60_000);
        device.expects("AUEP").ignoresIt();
        assertThat(device.watcher.events).isEmpty();
        device.expects("AUEP").ignoresIt();
        assertThat(call.events).containsExactly("ready", "REFUSED");
        device.passes(60_000);
        device.expects("AUEP").sends("200 # OK");
        device.expects("DLCX").sends("250 # OK");
        device.expects("DLCX").sends("500 # Unknown endpoint");
        device.passes(60_000);
        device.expects("AUEP").sends("200 # OK");
        device.expects("DLCX # ds/e1-2/1@mgw").sends("200 # OK");
        assertThat(device.watcher.events).containsExactly("out [1, 33]", "in [1]", "in [33]");
    }

    @Test
    void silentRestartFailsTheOlderConnectionAndSparesTheNewer() {
        connected();
        device.passes(1000);
        var newer = new HeardEvents();
        MediaConnection survivor = gateway.connect(33, A_LAW, newer);
        device.expects("CRCX").sends(CREATED);
        device.passes(59_000);
        device.expects("AUEP").sends("200 # OK");
        device.expects("MDCX # ds/e1-1/1@mgw").sends("515 # Unknown connection");
        device.expects("DLCX # ds/e1-1/1@mgw").sends("515 # Unknown connection");
        device.expects("MDCX # ds/e1-2/1@mgw").sends("200 # OK");
        assertThat(call.events).containsExactly("ready", "REFUSED");
        assertThat(newer.events).containsExactly("ready");
        hangUp(survivor);
    }

    @ParameterizedTest
    @CsvSource({
        "NTFY 5 ds/e1-1/1@mgw MGCP 1.0|X: 1|O: G/oc, 200 5",
        "CRCX 5 ds/e1-1/1@mgw MGCP 1.0, 504 5",
        "RSIP 5 *@mgw MGCP 1.0|RM: sideways, 536 5",
        "RSIP 5 *@mgw MGCP 2.0|RM: restart, 528 5",
        "RSIP 5 *@mgw MGCP 1.0|restart, 510 5",
        "RSIP 5, 510 5",
        "RSIP 5 *@other MGCP 1.0|RM: forced, 200 5"
    })
    void commandThatChangesNothingGetsItsCode(String command, String response) {
        device.sends(command);
        assertThat(device.next()).startsWith(response);
        assertThat(device.watcher.events).isEmpty();
    }

    @Test
    void strangersAndOversizedDatagramsAreDroppedAndCounted() {
        String forced = "RSIP 5 *@mgw MGCP 1.0|RM: forced|";
        device.sendsFrom(ScriptedDevice.at("192.0.2.2", 2427), forced);
        device.sendsFrom(ScriptedDevice.at("192.0.2.1", 2428), forced);
        device.sends(forced + "X: " + "1".repeat(Datagrams.MAX_SIZE));
        assertThat(device.count(Counter.MEDIA_FORBIDDEN)).isEqualTo(2);
        assertThat(device.count(Counter.MEDIA_MALFORMED)).isOne();
        assertThat(device.watcher.events).isEmpty();
    }

    private MediaConnection connected() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("CRCX").sends(CREATED);
        return connection;
    }

    private void hangUp(MediaConnection connection) {
        connection.close();
        device.expects("DLCX", "|C: ").sends("250 # OK");
    }
}
