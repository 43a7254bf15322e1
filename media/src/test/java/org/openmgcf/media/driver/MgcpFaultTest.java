package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.media.driver.MgcpDriverTest.CREATED;
import static org.openmgcf.media.driver.MgcpDriverTest.RARE_HEARTBEAT;
import static org.openmgcf.media.driver.ScriptedDevice.A_LAW;
import static org.openmgcf.media.driver.ScriptedDevice.PARTY;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.control.NamePattern;

/** No fault may strand a circuit, leave a call without audio, or cost another call. */
class MgcpFaultTest {
    final ScriptedDevice device = new ScriptedDevice();
    final HeardEvents call = new HeardEvents();
    final MediaGateway gateway =
            device.start(new MediaSettings.Mgcp(RARE_HEARTBEAT, NamePattern.of("ds/{cic}@mgw"), A_LAW, true), 1);

    @BeforeEach
    void comesIntoService() {
        device.expects("AUEP").sends("200 # OK");
        device.expects("DLCX").sends("250 # OK");
    }

    @AfterEach
    void circuitIsIdleAndInService() {
        device.assertOnlyTheHeartbeatIsLeft(gateway);
        assertThat(device.watcher.outOfService).isEmpty();
    }

    @Test
    void listenerThatThrowsLosesItsCallAndFreesTheCircuit() {
        call.throwsAfter("ready");
        connected();
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    @Test
    void toneThatCannotBeStoppedFailsTheCallAndIsStoppedBeforeTheNext() {
        MediaConnection connection = connected();
        connection.playRingingTone();
        device.expects("S: G/rt").sends("200 # OK");
        connection.join(PARTY);
        device.expects("RQNT", "|S:|").ignoresIt();
        device.expects("RQNT", "|S:|").sends("200 # OK");
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready", "TIMED_OUT");
    }

    @Test
    void deviceWithoutTonesMayAlsoRefuseToStopOne() {
        MediaConnection connection = connected();
        connection.playRingingTone();
        device.expects("S: G/rt").sends("504 # Unsupported");
        connection.join(PARTY);
        device.expects("RQNT").sends("504 # Unsupported");
        device.expects("M: sendrecv").sends("200 # OK");
        connection.close();
        device.expects("RQNT").sends("504 # Unsupported");
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready");
    }

    @Test
    void loopThatCannotBeOpenedFailsTheCall() {
        MediaConnection connection = connected();
        connection.loopBack(true);
        device.expects("M: loopback").sends("200 # OK");
        connection.loopBack(false);
        device.expects("M: inactive").sends("400 # Busy");
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m=audio 0 RTP/AVP 8", "m=audio 3456 RTP/AVP 0"})
    void changeAnsweredWithoutThePortOrTheCodecFailsTheCall(String media) {
        connected().join(PARTY);
        device.expects("MDCX").sends("200 # OK||v=0|c=IN IP4 192.0.2.1|" + media + "|");
        device.expects("DLCX").sends("250 # OK");
        assertThat(call.events).containsExactly("ready", "UNSUPPORTED");
    }

    @Test
    void transientErrorOnAnAuditClearsNoCall() {
        MediaConnection connection = connected();
        device.passes(60_000);
        device.expects("AUEP").sends("200 # OK");
        device.expects("MDCX").sends("400 # Transient error");
        assertThat(call.events).containsExactly("ready");
        connection.close();
        device.expects("DLCX").sends("250 # OK");
    }

    @Test
    void leftoverThatMakesTheEndpointRefuseIsDeleted() {
        gateway.connect(1, A_LAW, call);
        device.expects("CRCX").sends("540 # Connection limit exceeded");
        assertThat(device.next()).isEqualTo("DLCX # ds/1@mgw MGCP 1.0|");
        device.sends("250 # OK");
    }

    @Test
    void restartAfterAWithdrawalIsNoDuplicateOfTheRestartBefore() {
        String boot = "RSIP 1 *@mgw MGCP 1.0|RM: restart|";
        device.sends(boot);
        device.expects("200 1").expects("DLCX").sends("200 # OK");
        device.sends("RSIP 2 *@mgw MGCP 1.0|RM: forced|");
        device.sends(boot);
        device.expects("200 2").expects("200 1").expects("DLCX").sends("200 # OK");
    }

    private MediaConnection connected() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("CRCX").sends(CREATED);
        return connection;
    }
}
