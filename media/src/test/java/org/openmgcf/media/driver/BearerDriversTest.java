package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.media.driver.ScriptedDevice.A_LAW;
import static org.openmgcf.media.driver.ScriptedDevice.LINK;
import static org.openmgcf.media.driver.ScriptedDevice.PARTY;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openmgcf.media.Codec;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.media.h248.TextForm;

/** The three drivers on a trunk of IP bearers. */
class BearerDriversTest {
    static final MediaSettings H248 = new MediaSettings.H248Bearers(LINK, TextForm.COMPACT, 2, A_LAW, true);
    static final String BOTH_ADDED = "C=5{" + H248DriverTest.ADDED_RTP + ","
            + H248DriverTest.ADDED_RTP.replace("rtp/9", "rtp/10").replace("2222", "2224") + "}";
    static final MediaAddress EXCHANGE = new MediaAddress("203.0.113.9", 7000);

    private static final long HIGH_CODE = 4_000_000_000L;

    private final ScriptedDevice device = new ScriptedDevice();
    private final HeardEvents call = new HeardEvents();

    private static LocalMedia local(int party, int bearer, List<Codec> codecs) {
        return new LocalMedia(
                new MediaAddress("192.0.2.1", party), codecs, Optional.of(new MediaAddress("192.0.2.1", bearer)));
    }

    private void replies(String actions) {
        device.sends("!/2 mg P=#{" + actions + "}");
    }

    private void accepts(String... parts) {
        device.expects(parts);
        replies("C=5{MF=rtp/9}");
    }

    private MediaGateway h248InService() {
        MediaGateway gateway = device.start(H248);
        device.expects("AV=ROOT");
        replies("C=-{AV=ROOT}");
        device.expects("{C=*{S=*{AT{}}}}");
        assertThat(gateway.isAvailable()).isFalse();
        replies("C=*{ER=431{}}");
        assertThat(gateway.isAvailable()).isTrue();
        return gateway;
    }

    private MediaConnection h248Call(MediaGateway gateway) {
        MediaConnection connection = gateway.connect(HIGH_CODE, A_LAW, call);
        device.expects("{C=${A=${M{", "RTP/AVP 8 101|", "E=1{dd/etd{tl=*}}},A=${M{");
        replies(BOTH_ADDED);
        return connection;
    }

    @Test
    void anH248CallHasTwoRtpTerminationsAndPassesKeysBothWays() {
        MediaGateway gateway = h248InService();
        MediaConnection connection = h248Call(gateway);
        assertThat(connection.local()).contains(local(2222, 2224, A_LAW));
        connection.joinBearer(EXCHANGE, MediaFormat.of(Codec.PCMA));
        accepts("MF=rtp/10{M{ST=1{O{MO=SR}", "m=audio 2224", "c=IN IP4 203.0.113.9|m=audio 7000 RTP/AVP 8");
        connection.playRingingTone();
        accepts("MF=rtp/10{SG{cg/rt}}");
        connection.join(PARTY);
        accepts("MF=rtp/10{SG }");
        accepts("MF=rtp/9{M{", "m=audio 6000");

        connection.playDigit('#');
        accepts("MF=rtp/9{SG{dg/do}}");
        device.sends("!/2 mg T=7{C=5{N=rtp/9{OE=1{20260101T12000000:dd/etd{tid=ds,dur=90}}}}}");
        device.expects("P=7{C=5{N=rtp/9}}");
        assertThat(call.events).containsExactly("ready", "key * for 90 ms");

        connection.close();
        device.expects("{C=5{S=rtp/9{AT{}},S=rtp/10{AT{}}}}");
        replies("C=5{S=rtp/9{ER=430{}}}");
        device.expects("{C=5{S=rtp/10{AT{}}}}");
        replies("C=5{S=rtp/10}");
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void aHalfBuiltContextIsEmptiedAndOtherCallsDoNotWait() {
        MediaGateway gateway = h248InService();
        gateway.connect(1, A_LAW, call);
        device.expects("A=$");
        String first = device.lastId;
        MediaConnection other = h248Call(gateway);
        device.lastId = first;
        replies("C=6{" + H248DriverTest.ADDED_RTP + ",A=${ER=510{}}}");
        device.expects("{C=6{S=rtp/9{AT{}}}}");
        replies("C=6{S=rtp/9}");

        assertThat(call.events).containsExactly("ready", "NO_RESOURCES");
        other.close();
        accepts("S=rtp/10");
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void theTrunkTakesNoCallsWhileTooManyCannotBeDeleted() {
        MediaGateway gateway = h248InService();
        for (int undeleted = 0; undeleted < 1024; undeleted++) {
            assertThat(gateway.isAvailable()).isTrue();
            h248Call(gateway).close();
            device.expects("S=rtp/9");
            replies("C=5{ER=500{}}");
        }
        assertThat(gateway.isAvailable()).isFalse();
        // Its calls go on, so another trunk must not clean the device.
        device.start(H248);
        device.expectsNothing();

        device.passes(5000);
        accepts("AV=ROOT");
        for (int left = 1024; left > 0; left--) {
            assertThat(gateway.isAvailable()).isEqualTo(left <= 512);
            accepts("S=rtp/9");
        }
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void aRestartEndsTheCallsAndBlocksNoCode() {
        MediaGateway gateway = h248InService();
        h248Call(gateway);
        device.sends("!/2 mg T=7{C=-{SC=ROOT{SV{MT=RS}}}}");
        device.expects("P=7");

        assertThat(call.events).containsExactly("ready", "REFUSED");
        assertThat(gateway.isAvailable()).isFalse();
        accepts("{C=*{S=*");
        assertThat(gateway.isAvailable()).isTrue();
        assertThat(device.watcher.events).isEmpty();
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void theCleanUpSparesTheCallsOfATrunkThatIsInService() {
        device.start(new MediaSettings.H248(LINK, NamePattern.of("tdm/{cic}"), TextForm.COMPACT, 2, A_LAW, true), 1);
        accepts("AV=ROOT");
        device.expects("AV=tdm/1");
        replies("C=*{ER=431{}}");
        MediaGateway added = device.start(H248);

        device.expectsNothing();
        assertThat(added.isAvailable()).isTrue();
    }

    @Test
    void anMgcpCallHasTwoConnectionsWhichFollowAChangeOfCodec() {
        List<Codec> codecs = List.of(Codec.PCMA, Codec.G729);
        MediaGateway gateway =
                device.start(new MediaSettings.MgcpBearers(LINK, NamePattern.of("rtpbridge/*@mgw"), codecs));
        device.expects("AUEP").sends("200 # OK");
        device.expects("DLCX # rtpbridge/*@mgw").sends("200 # OK");
        MediaConnection connection = gateway.connect(HIGH_CODE, codecs, call);
        device.expects("CRCX # rtpbridge/*@mgw", "a:PCMA", "M: recvonly")
                .sends("200 # OK|Z: rtpbridge/3@mgw|I: A||c=IN IP4 192.0.2.1|m=audio 2222 RTP/AVP 8|");
        device.expects("CRCX # rtpbridge/3@mgw", "M: recvonly")
                .sends("200 # OK|I: B||c=IN IP4 192.0.2.1|m=audio 2224 RTP/AVP 8|");
        assertThat(connection.local()).contains(local(2222, 2224, codecs));

        connection.joinBearer(EXCHANGE, MediaFormat.of(Codec.PCMA));
        connection.join(PARTY);
        device.expects("I: B", "M: recvonly", "m=audio 7000 RTP/AVP 8").sends("200 # OK");
        device.expects("I: A", "M: sendrecv", "m=audio 6000 RTP/AVP 8").sends("200 # OK");
        device.expects("I: B", "M: sendrecv", "m=audio 7000 RTP/AVP 8").sends("200 # OK");
        connection.joinBearer(EXCHANGE, MediaFormat.of(Codec.G729));
        device.expects("I: B", "a:G729", "M: sendrecv", "m=audio 7000 RTP/AVP 18")
                .sends("200 # OK");

        connection.close();
        device.expects("DLCX # rtpbridge/3@mgw").sends("250 # OK");
        device.assertOnlyTheHeartbeatIsLeft(gateway);
    }

    @Test
    void aStaticRelayGivesACodeItsOwnPlaceOrElseTheHighestFreeOne() {
        MediaGateway gateway = device.start(new MediaSettings.StaticBearers("192.0.2.1", 4000, 4006, A_LAW));
        MediaConnection high = gateway.connect(HIGH_CODE, A_LAW, call);

        assertThat(high.local()).contains(local(4004, 4010, A_LAW));
        assertThat(gateway.connect(0, A_LAW, call).local()).contains(local(4000, 4006, A_LAW));
        assertThat(gateway.connect(2, A_LAW, call).local()).contains(local(4002, 4008, A_LAW));
        assertThat(gateway.isAvailable()).isFalse();
        high.close();
        assertThat(gateway.isAvailable()).isTrue();
    }
}
