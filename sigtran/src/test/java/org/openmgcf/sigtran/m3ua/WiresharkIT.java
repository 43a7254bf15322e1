package org.openmgcf.sigtran.m3ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sigtran.m3ua.Node.settings;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPDN;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPIA;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.BEAT;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DATA;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DAUD;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DEREG_REQ;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.REG_REQ;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.REG_RSP;
import static org.openmgcf.sigtran.m3ua.codec.Tag.AFFECTED_POINT_CODE;
import static org.openmgcf.sigtran.m3ua.codec.Tag.ROUTING_CONTEXT;
import static org.openmgcf.sigtran.m3ua.codec.TrafficMode.LOAD_SHARE;
import static org.openmgcf.sigtran.mtp.RecordingUser.rlc;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;
import org.openmgcf.sigtran.m3ua.codec.Parameter;
import org.openmgcf.testkit.Tshark;

/** tshark's reading of what each role really sends. */
class WiresharkIT {
    private static final String[] FIELDS = Stream.of(
                    "message_class",
                    "message_type",
                    "asp_identifier",
                    "traffic_mode_type",
                    "network_appearance",
                    "routing_context",
                    "local_rk_identifier",
                    "dpc_pc",
                    "registration_status",
                    "deregistration_status",
                    "status_type",
                    "status_info",
                    "error_code",
                    "affected_point_code_pc",
                    "protocol_data_opc",
                    "protocol_data_dpc",
                    "protocol_data_si",
                    "protocol_data_ni",
                    "protocol_data_sls")
            .map("m3ua."::concat)
            .toArray(String[]::new);

    private final Node node = new Node(2);

    @TempDir
    Path folder;

    @Test
    void readsWhatAnAspSends() {
        ScriptedPeer stp = node.connect(M3uaSettings.builder()
                        .aspIdentifier(4)
                        .networkAppearance(8)
                        .trafficMode(LOAD_SHARE)
                        .registersRoutingKey(true))
                .accepts();
        Stream.of(ASPUP_ACK, REG_RSP, ASPAC_ACK).forEach(stp::sends);
        node.mtp.transfer(rlc(1, 2, 0x13));
        node.clock.advance(Duration.ofSeconds(10));
        node.closeAndCheckNothingIsLeft();

        Tshark tshark = Tshark.of(folder, "m3ua", stp.transcript());

        assertThat(read(tshark))
                .containsExactly(
                        "3/1 asp_identifier=4",
                        "9/1 traffic_mode_type=2 network_appearance=8 local_rk_identifier=1 dpc_pc=1",
                        "4/1 traffic_mode_type=2 routing_context=7",
                        "2/3 network_appearance=8 routing_context=7 affected_point_code_pc=2",
                        "1/1 network_appearance=8 routing_context=7 protocol_data_opc=1 protocol_data_dpc=2"
                                + " protocol_data_si=5 protocol_data_ni=2 protocol_data_sls=3",
                        "3/3",
                        "4/2 routing_context=7",
                        "9/3 routing_context=7",
                        "3/2");
        assertThat(tshark.fields("isup", "isup.cic", "isup.message_type")).containsExactly("19|16");
    }

    @Test
    void readsWhatAListenerSends() {
        ListeningLink link = node.listen(settings().routingContext(7));
        ScriptedPeer asp = node.peerOf(link);
        Stream.of(ASPUP, REG_REQ, ASPAC, BEAT).forEach(asp::sends);
        asp.sends(M3uaMessage.of(DAUD).with(Parameter.of(AFFECTED_POINT_CODE, List.of(1L, 9L))));
        asp.sends(M3uaMessage.of(ASPAC).with(ROUTING_CONTEXT, 8));
        Stream.of(ASPUP, ASPAC).forEach(node.peerOf(link)::sends);
        Stream.of(ASPAC, ASPIA, DEREG_REQ, ASPDN).forEach(asp::sends);
        node.closeAndCheckNothingIsLeft();

        assertThat(read(Tshark.of(folder, "m3ua", asp.transcript())))
                .containsExactly(
                        "3/4",
                        "0/1 routing_context=7 status_type=1 status_info=2",
                        "9/2 routing_context=7 local_rk_identifier=9 registration_status=0",
                        "4/3",
                        "0/1 routing_context=7 status_type=1 status_info=3",
                        "3/6",
                        "2/1 routing_context=7 affected_point_code_pc=9",
                        "2/2 routing_context=7 affected_point_code_pc=1",
                        "0/0 routing_context=8 error_code=25",
                        "0/1 routing_context=7 status_type=2 status_info=2",
                        "4/3",
                        "4/4",
                        "0/1 routing_context=7 status_type=1 status_info=4",
                        "9/4 routing_context=7 deregistration_status=0",
                        "3/5");
    }

    @Test
    void namesEveryTypeAsWeDo() {
        List<byte[]> messages = Stream.of(MessageType.values())
                .filter(type -> type != DATA)
                .map(type -> Samples.of(type).encode().toArray())
                .toList();

        Tshark tshark = Tshark.of(folder, "m3ua", messages);

        assertThat(tshark.fields("m3ua", "_ws.col.Info").stream().map(String::strip))
                .isEqualTo(Stream.of(MessageType.values())
                        .filter(type -> type != DATA)
                        .map(MessageType::name)
                        .toList());
        assertThat(tshark.fields("m3ua.user_identity", "m3ua.unavailability_cause", "m3ua.user_identity"))
                .containsExactly("1|5");
    }

    /** Class and type, and then each field that is present. */
    private static List<String> read(Tshark tshark) {
        assertThat(tshark.complaints()).isEmpty();
        return tshark.fields("m3ua", FIELDS).stream()
                .map(line -> line.split("\\|", -1))
                .map(values -> IntStream.range(2, values.length)
                        .filter(index -> !values[index].isEmpty())
                        .mapToObj(index -> " " + FIELDS[index].substring("m3ua.".length()) + "=" + values[index])
                        .collect(Collectors.joining("", values[0] + "/" + values[1], "")))
                .toList();
    }
}
