package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.media.driver.LiveDriver.PATIENCE;
import static org.openmgcf.media.driver.ScriptedDevice.FAX;
import static org.openmgcf.media.driver.ScriptedDevice.PARTY;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.media.h248.TextForm;
import org.openmgcf.testkit.Program;

/** The H.248 driver against a gateway on Erlang/OTP's megaco stack. */
class MegacoIT {
    static final String SCRIPT = Program.projectFile("media/src/test/resources/megaco-gateway.escript")
            .toString();

    final int port = LiveDriver.freePort();

    @TempDir
    Path folder;

    MegacoIT() throws IOException {}

    @ParameterizedTest
    @CsvSource({"LONG, compact, 1", "COMPACT, long, 2", "LONG, long, 3"})
    void acceptsRegistrationACallATransferAndRelease(TextForm ours, String theirs, String version) throws IOException {
        try (LiveDriver driver = driver(ours);
                Program gateway = gateway(driver, theirs, version, "register")) {
            gateway.awaitText("registered with version " + version, PATIENCE);
            driver.awaitService();
            MediaConnection call = driver.connect(1, Codec.AMR_WB, Codec.PCMA, Codec.T38);
            assertThat(driver.thread.ask(call::local).orElseThrow().codecs())
                    .containsExactly(Codec.AMR_WB, Codec.PCMA, Codec.T38);
            var target = new MediaStream(
                    new MediaAddress("2001:db8::1", 7000),
                    new MediaFormat(Codec.AMR_WB, "104", "mode-set=0,2; octet-align=1"),
                    Optional.of(new TelephoneEvent("105", 16000)),
                    true,
                    true);
            driver.thread.runAndWait(() -> call.loopBack(true));
            gateway.awaitText("MO=LB", PATIENCE);
            driver.thread.runAndWait(call::playRingingTone);
            gateway.awaitText("SG{cg/rt}", PATIENCE);
            driver.thread.runAndWait(() -> call.join(PARTY));
            gateway.awaitText("c=IN IP4 198.51.100.7 m=audio 6000 RTP/AVP 8", PATIENCE);
            driver.thread.runAndWait(() -> call.join(target));
            gateway.awaitText("c=IN IP6 2001:db8::1 m=audio 7000 RTP/AVP 104 105", PATIENCE);
            driver.thread.runAndWait(() -> call.join(FAX));
            gateway.awaitText("m=image 6000 udptl t38", PATIENCE);
            driver.hangUp(call);
            assertThat(gateway.output()).contains("contexts: 1").doesNotContain("error");
            assertThat(lastCount(gateway)).isEqualTo("contexts: 0");
            assertThat(driver.heard.events).doesNotContain("REFUSED", "TIMED_OUT", "UNSUPPORTED");
            assertThat(driver.environment.counters().get(Counter.MEDIA_MALFORMED))
                    .isZero();
        }
    }

    @Test
    void runningGatewayOfALowerVersionIsAuditedAndLosesWhatAnEarlierRunLeft() throws IOException {
        int ours = LiveDriver.freePort();
        try (Program gateway = gateway(ours, "compact", "1", "slow")) {
            try (LiveDriver earlier = driver(ours, TextForm.LONG)) {
                earlier.awaitService();
                earlier.connect(1, Codec.PCMA);
                gateway.awaitText("acknowledged ok", PATIENCE);
                assertThat(earlier.transcript()).contains("PN=");
            }
            assertThat(lastCount(gateway)).isEqualTo("contexts: 1");
            try (LiveDriver driver = driver(ours, TextForm.LONG)) {
                driver.awaitService();
                assertThat(lastCount(gateway)).isEqualTo("contexts: 0");
            }
        }
    }

    private LiveDriver driver(TextForm form) throws IOException {
        return driver(0, form);
    }

    private LiveDriver driver(int ours, TextForm form) throws IOException {
        var link = new ControlLink(
                ScriptedDevice.at("127.0.0.1", port),
                ScriptedDevice.at("127.0.0.1", ours),
                Duration.ofSeconds(3),
                Duration.ofSeconds(1));
        return new LiveDriver(
                new MediaSettings.H248(link, NamePattern.of("tdm/{cic}"), form, 3, ScriptedDevice.A_LAW, true));
    }

    private Program gateway(LiveDriver driver, String form, String version, String option) {
        return gateway(driver.port, form, version, option);
    }

    private Program gateway(int controller, String form, String version, String option) {
        return Program.start(
                folder,
                List.of(
                        "escript",
                        SCRIPT,
                        "serve",
                        String.valueOf(port),
                        String.valueOf(controller),
                        form,
                        version,
                        option));
    }

    private static String lastCount(Program gateway) {
        return gateway.output()
                .lines()
                .filter(line -> line.startsWith("contexts"))
                .reduce("", (first, second) -> second);
    }
}
