package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.media.driver.ScriptedDevice.A_LAW;
import static org.openmgcf.media.driver.ScriptedDevice.PARTY;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.media.Codec;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.control.NamePattern;

class MgcpBridgeTest {
    final ScriptedDevice device = new ScriptedDevice();
    final HeardEvents call = new HeardEvents();
    final MediaGateway gateway = device.start(
            new MediaSettings.MgcpBridge(
                    ScriptedDevice.LINK,
                    NamePattern.of("rtpbridge/*@mgw"),
                    "192.0.2.9",
                    40000,
                    Codec.PCMA,
                    List.of(Codec.PCMU, Codec.PCMA, Codec.T38),
                    false),
            1,
            2);

    @BeforeEach
    void oneWildcardCleansEveryCircuit() {
        device.expects("AUEP").sends("200 # OK");
        assertThat(device.next()).isEqualTo("DLCX # rtpbridge/*@mgw MGCP 1.0|");
        device.sends("200 # OK");
        assertThat(device.watcher.outOfService).isEmpty();
    }

    @AfterEach
    void nothingIsLeft() {
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void secondConnectionGoesToTheCircuitsPortAndEachDirectionIsCutWhereItLeaves() {
        assertThat(gateway.codecs()).isEqualTo(A_LAW);
        MediaConnection connection = gateway.connect(2, List.of(Codec.PCMU, Codec.PCMA), call);
        device.expects("CRCX # rtpbridge/*@mgw", "a:PCMA|M: recvonly|").sends(created(7, "A"));
        device.expects("CRCX # rtpbridge/7@mgw", "M: recvonly|", "c=IN IP4 192.0.2.9|", "m=audio 40004 RTP/AVP 8|")
                .sends(created(7, "B"));
        connection.playRingingTone();
        connection.join(PARTY.limitedTo(false, true));
        device.expects("I: A|", "M: recvonly|", "m=audio 6000").sends("200 # OK");
        device.expects("I: B|M: sendrecv|").sends("200 # OK");
        connection.close();
        device.expects("DLCX # rtpbridge/7@mgw").sends("250 # OK");
    }

    @Test
    void refusedSecondConnectionRemovesTheFirst() {
        gateway.connect(1, A_LAW, call);
        device.expects("CRCX").sends(created(7, "A"));
        device.expects("CRCX").sends("502 # No port");
        device.expects("DLCX # rtpbridge/7@mgw").sends("250 # OK");
        assertThat(call.events).containsExactly("NO_RESOURCES");
    }

    @Test
    void codecThatNeedsTranscodingIsRefusedWithoutACommand() {
        gateway.connect(1, List.of(Codec.AMR), call);
        device.expectsNothing();
        assertThat(call.events).containsExactly("UNSUPPORTED");
    }

    @Test
    void unansweredCreationIsSweptWhenNoCallIsLeftAndNewCallsWaitForThat() {
        MediaConnection other = connected(2);
        gateway.connect(1, A_LAW, call);
        device.expects("CRCX").ignoresIt();
        device.expectsNothing();
        other.close();
        device.expects("DLCX # rtpbridge/2@mgw").sends("250 # OK");
        device.expects("DLCX # rtpbridge/*@mgw");
        gateway.connect(2, A_LAW, call).close();
        device.expectsNothing();
        device.sends("200 # OK");
        device.expects("CRCX").sends(created(1, "A"));
        device.expects("CRCX").sends(created(1, "B"));
        device.expects("DLCX # rtpbridge/1@mgw").sends("250 # OK");
    }

    @Test
    void endpointTakenForARetransmissionIsDeletedButADuplicateResponseIsNot() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("CRCX").passes(200);
        String callId = device.next().split("\\|")[1];
        device.sends(created(1, "A"));
        device.sends(created(1, "A"));
        device.sends(created(2, "C"));
        device.expects("CRCX # rtpbridge/1@mgw").sends(created(1, "B"));
        device.expects("DLCX # rtpbridge/2@mgw", callId + "|I: C|").sends("250 # OK");
        connection.close();
        device.expects("DLCX # rtpbridge/1@mgw").sends("250 # OK");
        device.expects("DLCX # rtpbridge/*@mgw").sends("200 # OK");
    }

    @Test
    void restartOfOneEndpointFailsOnlyItsCall() {
        MediaConnection other = connected(1);
        connected(2);
        device.sends("RSIP 4 rtpbridge/2@mgw MGCP 1.0|RM: restart|");
        device.expects("200 4").expects("DLCX # rtpbridge/2@mgw").sends("515 # None");
        assertThat(call.events).containsExactly("ready", "ready", "REFUSED");
        other.close();
        device.expects("DLCX # rtpbridge/1@mgw").sends("250 # OK");
    }

    @Test
    void transientErrorOnAnAuditIsHowOsmoMgwDeniesTheConnection() {
        connected(1);
        device.passes(5000);
        device.expects("AUEP").sends("200 # OK");
        device.expects("MDCX").sends("400 # FAIL");
        device.expects("DLCX # rtpbridge/1@mgw", "|C: ").sends("515 # FAIL");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    private MediaConnection connected(int cic) {
        MediaConnection connection = gateway.connect(cic, A_LAW, call);
        device.expects("CRCX").sends(created(cic, "A"));
        device.expects("CRCX").sends(created(cic, "B"));
        return connection;
    }

    private static String created(int endpoint, String id) {
        return "200 # OK|Z: rtpbridge/" + endpoint + "@mgw|I: " + id
                + "||v=0|c=IN IP4 192.0.2.1|m=audio 4002 RTP/AVP 8|";
    }
}
