package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.openmgcf.testkit.Program;

/** One run of SIPp. A scenario is a stock one, {@code uac} or {@code uas}, or an XML file among the resources. */
public record Sipp(Program program, int port, int calls, Path log) {
    public static final String TELEPHONE = "+4930123456";

    private static final AtomicInteger CUES = new AtomicInteger();

    /** Calls {@link #TELEPHONE} at a loopback port. */
    public static Sipp calling(Rig rig, String scenario, int remotePort, int calls, Object... options) {
        return start(
                rig,
                scenario,
                Ports.free(),
                calls,
                List.of("127.0.0.1:" + remotePort, "-s", TELEPHONE, List.of(options)));
    }

    /** Returns when it listens. */
    public static Sipp answering(Rig rig, String scenario, int port, int calls, Object... options) {
        // The stock uas would fail a finished call on the late ACK of a 200 that it has repeated.
        Sipp sipp = start(rig, scenario, port, calls, List.of("-pause_msg_ign", List.of(options)));
        Ports.awaitBound(port, sipp.program);
        return sipp;
    }

    /** The option for {@code udp} or {@code tcp}. */
    public static List<String> over(String protocol) {
        return List.of("-t", protocol.charAt(0) + "1");
    }

    public void awaitEveryCallSuccessful() {
        program.awaitSuccess(Await.PATIENCE);
        assertThat(total("Successful call")).as("%s", program).isEqualTo(calls);
    }

    /** Returns how many calls were successful. */
    public int awaitEnd() {
        assertThat(program.awaitExit(Await.PATIENCE)).as("%s", program).isIn(0, 1);
        return total("Successful call");
    }

    /** The first line that the scenario logs. */
    public String awaitLogged() {
        awaitLogged(1);
        try {
            return Files.readAllLines(log).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void awaitLogged(int lines) {
        Await.until(() -> assertThat(log).content().endsWith("\n").hasLineCount(lines));
    }

    /** Sends a call the MESSAGE that its scenario waits for, so that no scenario has to guess how long to pause. */
    public void cue(String callId) {
        // SIPp takes a message that it has seen before for a retransmission.
        byte[] cue = "MESSAGE sip:sipp SIP/2.0\r\nTo: <sip:sipp>\r\nCall-ID: %s\r\nCSeq: %d MESSAGE\r\n\r\n"
                .formatted(callId, CUES.incrementAndGet())
                .getBytes(StandardCharsets.US_ASCII);
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (var socket = new DatagramSocket(0, loopback)) {
            socket.send(new DatagramPacket(cue, cue.length, loopback, port));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For the calls that this run has placed. */
    public void cueEveryCall() {
        for (int call = 1; call <= calls; call++) {
            cue(port + "-" + call);
        }
    }

    private int total(String counter) {
        return Pattern.compile(counter + " *\\| *\\d+ *\\| *(\\d+)")
                .matcher(program.output())
                .results()
                .map(row -> Integer.parseInt(row.group(1)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new AssertionError("No statistics from " + program));
    }

    private static Sipp start(Rig rig, String scenario, int port, int calls, List<?> options) {
        Path log = rig.folder().resolve("sipp-" + port + ".log");
        Program program = rig.start(
                "sipp",
                scenario.endsWith(".xml")
                        ? List.of("-sf", rig.write(port + "-" + scenario, Rig.resource(scenario)))
                        : List.of("-sn", scenario),
                List.of("-i", "127.0.0.1", "-p", port, "-bind_local"),
                List.of("-mi", "127.0.0.1", "-mp", Ports.free()),
                List.of("-ci", "127.0.0.1", "-cp", Ports.free()),
                List.of("-m", calls, "-cid_str", port + "-%u"),
                List.of("-buff_size", 4 << 20, "-max_socket", 100, "-nostdin", "-trace_logs", "-log_file", log),
                options);
        return new Sipp(program, port, calls, log);
    }
}
