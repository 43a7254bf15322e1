package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The gateway controls a media gateway on Erlang/OTP's megaco stack. */
class MegacoCallIT {
    private static final String CAROL = "+4989222222";

    @RegisterExtension
    final Rig rig = new Rig();

    private final Layout layout = Layout.over("udp");
    private final MegacoGateway megaco = new MegacoGateway(rig, "long");

    @Test
    void megacoAcceptsRegistrationACallATransferAndRelease() throws Exception {
        Path config = MediaLayout.write(rig, layout, 1, megaco.settings());
        var exchange = RunningExchange.answering(rig, config);
        var gateway = RunningGateway.start(rig, config);
        gateway.program().awaitText("Started", Await.PATIENCE);
        assertThat(gateway.metric("mgcf_circuits_free")).isZero();

        megaco.register();
        gateway.awaitReady().awaitMetric("mgcf_circuits_free", 1);
        exchange.awaitReady();

        try (var alice = TonePhone.mute(RunningExchange.ALICE, Ports.free());
                var carol = TonePhone.mute(CAROL, layout.peer())) {
            alice.calls(layout.sip(), 200);
            awaitStreamTo(alice);

            alice.refersTo("tel:" + CAROL);
            carol.responds(200);
            alice.gets("NOTIFY sip:", "SIP/2.0 200");
            alice.hangsUp();
            awaitStreamTo(carol);

            carol.hangsUp();
        }

        gateway.awaitNothingLeft();
        megaco.awaitContexts(0);
        megaco.assertNoSyntaxError();
        assertThat(megaco.requests())
                .as("the transfer kept the context")
                .filteredOn(request -> request.contains("A=tdm/1"))
                .hasSize(1);
        assertThat(gateway.metric("mgcf_media_malformed")).isZero();
        exchange.stopHavingAnswered(1);
    }

    private void awaitStreamTo(TonePhone phone) {
        Await.until(() -> assertThat(megaco.requests())
                .filteredOn(request -> request.contains("MF=rtp/"))
                .last()
                .asString()
                .contains("MO=SR", "m=audio " + phone.rtpPort() + " RTP/AVP 8"));
        megaco.awaitContexts(1);
    }
}
