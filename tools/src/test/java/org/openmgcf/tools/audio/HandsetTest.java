package org.openmgcf.tools.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.tools.audio.VirtualNetwork.port;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.time.VirtualClock;

class HandsetTest {

    private final VirtualClock clock = new VirtualClock();
    private final Environment environment = Environment.seeded(clock, 1);
    private final VirtualNetwork network = new VirtualNetwork(clock);
    private final List<String> changes = new ArrayList<>();
    private Handset listener;

    @BeforeEach
    void listen() throws IOException {
        listener =
                new Handset(environment, network, port(4000), 1000, G711.A_LAW, heard -> changes.add(heard.toString()));
    }

    @ParameterizedTest
    @EnumSource
    void hearsEachKnownFrequencyAndNoOther(G711 law) throws IOException {
        for (int hertz : Hearing.KNOWN_HERTZ) {
            Handset talker = talker(hertz, law);
            clock.advance(Duration.ofSeconds(1));
            assertThat(listener.hearing()).isEqualTo(Hearing.of(hertz));
            talker.fallSilent();
        }
    }

    @Test
    void reportsEachChangeOnceAndLeavesNoTimer() throws IOException {
        Handset first = talker(800, G711.A_LAW);
        clock.advance(Duration.ofSeconds(1));
        Handset second = talker(600, G711.MU_LAW);
        clock.advance(Duration.ofSeconds(1));
        first.fallSilent();
        clock.advance(Duration.ofSeconds(1));
        second.fallSilent();
        clock.advance(Duration.ofSeconds(1));

        assertThat(changes).containsExactly("800 Hz", "600 Hz and 800 Hz", "600 Hz", "nothing");
        assertThat(clock.pendingTimers()).isZero();
    }

    @Test
    void answersToWhereTheAudioComesFrom() throws IOException {
        listener.sendBack();
        Handset talker = talker(600, G711.A_LAW);
        clock.advance(Duration.ofSeconds(1));

        assertThat(talker.hearing()).isEqualTo(Hearing.of(1000));
    }

    @Test
    void hearsNothingInOtherTonesNoiseSilenceOrDatagramsThatAreNotAudio() throws IOException {
        talker(700, G711.A_LAW);
        RtpPorts.Port sender = network.open(port(0), (from, datagram) -> {});
        String header = "8008 0001 00000000 00000001";
        byte[] noise = new byte[160];
        environment.random().nextBytes(noise);
        for (String hex : List.of(
                "",
                "23",
                header,
                header + "d5".repeat(160),
                header + Octets.copyOf(noise),
                "8f08 0001 00000000 00000001",
                "9008 0001 00000000 00000001 0000",
                "9008 0001 00000000 00000001 0000ffff",
                "a008 0001 00000000 00000001 ff")) {
            sender.send(listener.address(), Octets.hex(hex));
        }
        clock.advance(Duration.ofSeconds(1));

        assertThat(changes).isEmpty();
    }

    /** G.711 table 5 defines the digital milliwatt, a sine of 1 kHz, by these eight octets. */
    @Test
    void hearsTheDigitalMilliwattBehindAContributorAnExtensionAndPadding() {
        network.open(port(0), (from, datagram) -> {})
                .send(
                        listener.address(),
                        Octets.hex("b100 0001 00000000 00000001 00000002 bede0001 00000000"
                                + "1e0b0b1e9e8b8b9e".repeat(20) + "00000004"));
        clock.advance(Duration.ofMillis(1));

        assertThat(listener.hearing()).isEqualTo(Hearing.of(1000));
    }

    private Handset talker(int hertz, G711 law) throws IOException {
        var talker = new Handset(environment, network, port(0), hertz, law, heard -> {});
        talker.sendTo(listener.address());
        return talker;
    }
}
