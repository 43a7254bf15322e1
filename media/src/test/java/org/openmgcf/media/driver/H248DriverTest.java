package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.media.driver.ScriptedDevice.A_LAW;
import static org.openmgcf.media.driver.ScriptedDevice.FAX;
import static org.openmgcf.media.driver.ScriptedDevice.PARTY;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.media.Codec;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.media.h248.TextForm;

class H248DriverTest {
    static final String ADDED_RTP = "A=rtp/9{M{ST=1{L{|v=0|c=IN IP4 192.0.2.1|m=audio 2222 RTP/AVP 8|}}}}";

    final ScriptedDevice device = new ScriptedDevice();
    final HeardEvents call = new HeardEvents();
    final MediaGateway gateway = device.start(
            new MediaSettings.H248(ScriptedDevice.LINK, NamePattern.of("tdm/{cic}"), TextForm.COMPACT, 2, A_LAW, true),
            1);

    @BeforeEach
    void contextOfAnEarlierRunIsEmptied() {
        device.expects("!/2 [127.0.0.1]:2727|T=#{C=-{AV=ROOT{AT{}}}}");
        replies("C=-{AV=ROOT}");
        device.expects("{C=*{AV=tdm/1{AT{}}}}");
        replies("C=77{AV=tdm/1}");
        device.expects("{C=77{S=*{AT{}}}}");
        replies("C=77{S=tdm/1,S=rtp/1}");
        assertThat(device.watcher.events).containsExactly("out [1]", "in [1]");
        device.watcher.events.clear();
    }

    @AfterEach
    void nothingIsLeft() {
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void callIsAddedLoopedRungJoinedSwitchedToFaxAndSubtracted() {
        MediaConnection connection = gateway.connect(1, List.of(Codec.AMR_WB, Codec.PCMA), call);
        device.expects(
                "{C=${A=tdm/1{M{ST=1{O{MO=SR}}}},A=${M{ST=1{O{MO=IN,RV=ON},L{|v=0|c=IN IP4 $|m=audio $ RTP/AVP 99 8 102 101|");
        replies("C=5{A=TDM/1," + ADDED_RTP + "}");
        assertThat(connection.local()).contains(new LocalMedia(new MediaAddress("192.0.2.1", 2222), A_LAW));
        connection.loopBack(true);
        accepts("{C=5{MF=tdm/1{M{ST=1{O{MO=LB}}}}}}");
        connection.playRingingTone();
        accepts("MO=SR");
        device.expects("{C=5{MF=tdm/1{SG{cg/rt}}}}");
        replies("C=5{MF=tdm/1{ER=513{\"No tones\"}}}");
        connection.join(PARTY.limitedTo(false, true));
        accepts("{C=5{MF=tdm/1{SG }}}");
        accepts(
                "MF=rtp/9{M{ST=1{O{MO=RC},L{|v=0|c=IN IP4 192.0.2.1|m=audio 2222",
                "R{|v=0|c=IN IP4 198.51.100.7|m=audio 6000");
        connection.join(FAX);
        accepts("m=image 2222 udptl t38|", "m=image 6000 udptl t38|");
        hangUp(connection);
        assertThat(call.events).containsExactly("ready");
    }

    @Test
    void terminationStillInAnOldContextIsMovedAndThatContextEmptied() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("A=tdm/1");
        replies("C=${A=tdm/1{ER=433{}}}");
        device.expects("C=*{AV=tdm/1");
        replies("C=4{AV=tdm/1}");
        device.expects("C=${A=$", "MV=tdm/1", "C=4{S=*");
        replies("C=5{" + ADDED_RTP + ",MV=tdm/1},C=4{ER=411{}}");
        assertThat(call.events).containsExactly("ready");
        hangUp(connection);
    }

    @Test
    void halfBuiltContextIsSubtracted() {
        gateway.connect(1, A_LAW, call);
        device.expects("A=tdm/1");
        replies("C=5{A=tdm/1,A=${ER=510{\"Insufficient resources\"}}}");
        accepts("{C=5{S=tdm/1{AT{}}}}");
        assertThat(call.events).containsExactly("NO_RESOURCES");
    }

    @Test
    void contextOfAnUnansweredAddIsFoundAndEmptied() {
        gateway.connect(1, A_LAW, call);
        device.expects("A=tdm/1").ignoresIt();
        device.expects("C=*{AV=tdm/1");
        replies("C=6{AV=tdm/1}");
        accepts("C=6{S=*");
        assertThat(call.events).containsExactly("TIMED_OUT");
    }

    @Test
    void pendingProlongsAndTheReplyIsAcknowledged() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("A=tdm/1").sends("!/2 mg PN=#{}");
        device.passes(3500);
        replies("IA,C=5{A=tdm/1," + ADDED_RTP + "}");
        device.expects("|K{" + device.lastId + "}");
        hangUp(connection);
    }

    @Test
    void silentRestartIsNoticedAndAnotherCallsContextIsLeftAlone() {
        connected();
        device.passes(5000);
        accepts("AV=ROOT");
        device.expects("{C=5{AV=tdm/1{AT{}}}}");
        replies("C=5{ER=435{}}");
        device.expects("{C=5{S=tdm/1");
        replies("C=5{ER=435{}}");
        device.expects("C=*{AV=tdm/1");
        replies("C=*{ER=431{}}");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    @ParameterizedTest
    @CsvSource({"',V=3', 2", "',V=1', 1", "'', 1"})
    void registrationAgreesOnTheLowerVersion(String offer, int agreed) {
        connected();
        device.sends("!/1 mg T=9{C=-{SC=root{SV{MT=RS,RE=\"901 Cold Boot\"" + offer + "}}}}");
        device.expects("!/1 ", "P=9{C=-{SC=ROOT{SV{V=" + agreed + ",20300101T00000000}}}}")
                .expects("!/" + agreed + " ", "C=*{AV=tdm/1");
        replies("C=-{AV=tdm/1}");
        assertThat(device.watcher.events).containsExactly("out [1]", "in [1]");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    @Test
    void refusedVersionIsLoweredForTheRetransmission() {
        device.passes(5000);
        device.expects("!/2 ").sends("!/1 mg ER=406{}");
        device.passes(200);
        accepts("!/1 ", "AV=ROOT");
    }

    @Test
    void forcedTerminationIsSubtractedAndReturnsOnlyIfTheDeviceKnowsIt() {
        connected();
        device.sends("!/2 mg T=1{C=5{SC=tdm/*{SV{MT=FO,RE=905}}}}");
        device.expects("P=1{C=5{SC=tdm/*}}");
        accepts("S=tdm/1", "S=rtp/9");
        device.sends("!/2 mg T=2{C=-{SC=tdm/1{SV{MT=RS,RE=900}}}}");
        device.expects("P=2").expects("C=*{AV=tdm/1");
        replies("C=*{ER=430{}}");
        device.expects("C=-{AV=tdm/1");
        replies("C=-{ER=430{}}");
        assertThat(device.watcher.events).containsExactly("out [1]");
    }

    @Test
    void forcedRtpTerminationFailsItsCallAndNotTheCircuit() {
        connected();
        device.sends("!/2 mg T=1{C=5{SC=rtp/9{SV{MT=FO,RE=904}}}}");
        device.expects("P=1");
        accepts("S=tdm/1");
        assertThat(call.events).containsExactly("ready", "REFUSED");
        assertThat(device.watcher.events).isEmpty();
    }

    @Test
    void wildcardInAContextMeansOnlyThatContextsTerminations() {
        MediaConnection connection = connected();
        device.sends("!/2 mg T=1{C=6{SC=*{SV{MT=FO,RE=904}}}}");
        device.expects("P=1").expectsNothing();
        assertThat(device.watcher.events).isEmpty();
        hangUp(connection);
    }

    @Test
    void cancelledWithdrawalKeepsTheCall() {
        MediaConnection connection = connected();
        device.sends("!/2 mg T=1{C=-{SC=ROOT{SV{MT=GR,RE=905}}}} T=2{C=-{SC=ROOT{SV{MT=RS,RE=\"918 Cancel\"}}}}");
        device.expects("P=1").expects("P=2");
        hangUp(connection);
        assertThat(device.watcher.events).isEmpty();
    }

    @Test
    void restartAfterAWithdrawalIsNoDuplicateOfTheRestartBefore() {
        for (int boot = 0; boot < 2; boot++) {
            device.sends("!/2 mg T=" + (8 + boot) + "{C=-{SC=ROOT{SV{MT=FO,RE=905}}}}");
            device.expects("SC=ROOT").sends("!/2 mg T=1{C=-{SC=ROOT{SV{MT=RS,RE=901}}}}");
            device.expects("P=1").expects("C=*{AV=tdm/1");
            replies("C=*{ER=431{}}");
        }
        assertThat(device.watcher.outOfService).isEmpty();
    }

    @Test
    void telephoneEventsAreReservedBesideTheCodecInEveryChange() {
        MediaConnection connection = connected();
        connection.join(new MediaStream(
                PARTY.remote(), PARTY.format(), Optional.of(new TelephoneEvent("96", 8000)), true, true));
        accepts("MF=rtp/9{M{ST=1{O{MO=SR,RV=ON},L{", "m=audio 6000 RTP/AVP 8 96|");
        hangUp(connection);
    }

    @ParameterizedTest
    @CsvSource({"L{}", "R{ }", "R"})
    void emptyDescriptorInTheReplyToAChangeFailsTheCall(String descriptor) {
        connected().join(PARTY);
        device.expects("MF=rtp/9");
        replies("C=5{MF=tdm/1,MF=rtp/9{M{ST=1{" + descriptor + "}}}}");
        accepts("S=tdm/1");
        assertThat(call.events).containsExactly("ready", "UNSUPPORTED");
    }

    @Test
    void toneThatCannotBeStoppedFailsTheCall() {
        MediaConnection connection = connected();
        connection.playRingingTone();
        accepts("cg/rt");
        connection.join(PARTY);
        device.expects("SG ");
        replies("C=5{MF=tdm/1{ER=500{}}}");
        accepts("S=tdm/1");
        assertThat(call.events).containsExactly("ready", "REFUSED");
    }

    @Test
    void versionOneDeviceThatWantsBracesAfterSignalsGetsThemFromThenOn() {
        device.sends("!/1 mg T=1{C=-{SC=ROOT{SV{MT=DC,RE=900,V=1}}}}");
        device.expects("P=1");
        MediaConnection connection = connected();
        connection.playRingingTone();
        accepts("cg/rt");
        connection.join(PARTY);
        device.expects("MF=tdm/1{SG }").sends("!/1 mg P=#{ER=403{}}");
        accepts("MF=tdm/1{SG{}}");
        accepts("MF=rtp/9");
        connection.playRingingTone();
        accepts("MO=SO");
        accepts("cg/rt");
        connection.join(PARTY);
        accepts("MF=tdm/1{SG{}}");
        accepts("MF=rtp/9");
        hangUp(connection);
        assertThat(call.events).containsExactly("ready");
    }

    @Test
    void rtpTerminationThatOutlivesTheCircuitsIsSubtractedAgain() {
        connected().close();
        device.expects("S=tdm/1");
        replies("C=5{S=tdm/1,S=rtp/9{ER=500{}}}");
        device.passes(5000);
        accepts("AV=ROOT");
        accepts("{C=5{S=rtp/9{AT{}}}}");
        assertThat(device.watcher.events).containsExactly("out [1]", "in [1]");
    }

    @Test
    void eachTransactionOfAMessageIsAnswered() {
        device.sends(
                "!/2 mg T=1{C=5{N=tdm/1{OE=1{20300101T00000000:g/sc}}}} K{3-4} T=2{C=-{A=tdm/1},C=-{SC=ROOT{SV{MT=FO}}}}");
        device.expects("P=1{C=5{N=tdm/1}}").expects("P=2{C=-{ER=443{");
        assertThat(device.watcher.events).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "junk, |ER=400{",
        "!/2 mg T=1{C=-{, |ER=400{",
        "!/4 mg T=1{C=-{N=a}}, P=1{ER=406{",
        "!/2 mg T=1{C=-{SC=ROOT}}, ER=449{"
    })
    void badRequestGetsItsError(String message, String error) {
        device.sends(message);
        device.expects(error);
        assertThat(device.count(Counter.MEDIA_MALFORMED) + device.count(Counter.MEDIA_UNEXPECTED))
                .isOne();
    }

    private MediaConnection connected() {
        MediaConnection connection = gateway.connect(1, A_LAW, call);
        device.expects("A=tdm/1");
        replies("C=5{A=tdm/1," + ADDED_RTP + "}");
        return connection;
    }

    private void hangUp(MediaConnection connection) {
        connection.close();
        accepts("{C=5{S=tdm/1{AT{}},S=rtp/9{AT{}}}}");
    }

    private void accepts(String... parts) {
        device.expects(parts);
        replies("C=5{MF=tdm/1}");
    }

    private void replies(String actions) {
        device.sends("!/2 mg P=#{" + actions + "}");
    }
}
