package org.openmgcf.sigtran.m3ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sigtran.m3ua.Node.settings;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.UNEXPECTED_MESSAGE;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.REG_RSP;
import static org.openmgcf.sigtran.m3ua.codec.NotifyStatus.ALTERNATE_ASP_ACTIVE;
import static org.openmgcf.sigtran.m3ua.codec.Tag.ERROR_CODE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;

/**
 * In the tables a row is a message and a column is a state. A cell lists what we send, then {@code user} if the user
 * part gets the message, then {@code >} and the next state. A dot means that nothing happens, and ERR is "unexpected
 * message".
 */
class EveryMessageInEveryStateTest {
    private static final String CONNECTING = """
            message   DOWN                REGISTERING      INACTIVE ACTIVATING  ACTIVE      STOPPING CLOSED
            ERR       .                   .                .        .           .           .        .
            NTFY      .                   .                .        .           .           .        .
            DATA      ERR                 ERR              user     user        user        user     .
            DUNA      .                   .                .        .           .           .        .
            DAVA      .                   .                .        .           .           .        .
            DAUD      DAVA                DAVA             DAVA     DAVA        DAVA        DAVA     .
            SCON      user                user             user     user        user        user     .
            DUPU      user                user             user     user        user        user     .
            DRST      .                   .                .        .           .           .        .
            ASPUP     ERR                 ERR              ERR      ERR         ERR         .        .
            ASPDN     ERR                 ERR              ERR      ERR         ERR         .        .
            BEAT      BEAT_ACK            BEAT_ACK         BEAT_ACK BEAT_ACK    BEAT_ACK    BEAT_ACK .
            ASPUP_ACK REG_REQ>REGISTERING .                .        .           >ACTIVATING .        .
            ASPDN_ACK .                   >DOWN            >DOWN    >DOWN       >DOWN       >CLOSED  .
            BEAT_ACK  .                   .                .        .           .           .        .
            ASPAC     ERR                 ERR              ERR      ERR         ERR         .        .
            ASPIA     ERR                 ERR              ERR      ERR         ERR         .        .
            ASPAC_ACK ERR                 ERR              ERR      DAUD>ACTIVE .           .        .
            ASPIA_ACK .                   .                .        .           >ACTIVATING .        .
            REG_REQ   ERR                 ERR              ERR      ERR         ERR         .        .
            REG_RSP   ERR                 ASPAC>ACTIVATING .        .           .           .        .
            DEREG_REQ ERR                 ERR              ERR      ERR         ERR         .        .
            DEREG_RSP ERR                 ERR              ERR      ERR         ERR         .        .
            """;

    /** The rows in which an IPSP differs. */
    private static final String CONNECTING_IPSP = """
            ASPUP     ASPUP_ACK ASPUP_ACK      ASPUP_ACK      ASPUP_ACK      ASPUP_ACK            . .
            ASPDN     ASPDN_ACK ASPDN_ACK>DOWN ASPDN_ACK>DOWN ASPDN_ACK>DOWN ASPDN_ACK>DOWN       . .
            ASPAC     ASPAC_ACK ASPAC_ACK      ASPAC_ACK      ASPAC_ACK      ASPAC_ACK            . .
            ASPIA     ASPIA_ACK ASPIA_ACK      ASPIA_ACK      ASPIA_ACK      ASPIA_ACK>ACTIVATING . .
            ASPAC_ACK ERR       ERR            ERR            >ACTIVE        .                    . .
            """;

    private static final String LISTENING = """
            message   DOWN                    INACTIVE              ACTIVE                      OVERRIDDEN       CLOSED
            ERR       .                       .                     .                           .                .
            NTFY      .                       .                     .                           .                .
            DATA      ERR                     ERR                   user                        user             .
            DUNA      .                       .                     .                           .                .
            DAVA      .                       .                     .                           .                .
            DAUD      DAVA                    DAVA                  DAVA                        DAVA             .
            SCON      user                    user                  user                        user             .
            DUPU      user                    user                  user                        user             .
            DRST      .                       .                     .                           .                .
            ASPUP     ASPUP_ACK,NTFY>INACTIVE ASPUP_ACK             ASPUP_ACK,ERR,NTFY>INACTIVE ASPUP_ACK        .
            ASPDN     ASPDN_ACK               ASPDN_ACK>DOWN        ASPDN_ACK>DOWN              ASPDN_ACK>DOWN   .
            BEAT      BEAT_ACK                BEAT_ACK              BEAT_ACK                    BEAT_ACK         .
            ASPUP_ACK ERR                     ERR                   ERR                         ERR              .
            ASPDN_ACK ERR                     ERR                   ERR                         ERR              .
            BEAT_ACK  .                       .                     .                           .                .
            ASPAC     ERR                     ASPAC_ACK,NTFY>ACTIVE ASPAC_ACK                   ASPAC_ACK>ACTIVE .
            ASPIA     ERR                     ASPIA_ACK             ASPIA_ACK,NTFY>INACTIVE     ASPIA_ACK        .
            ASPAC_ACK ERR                     ERR                   ERR                         ERR              .
            ASPIA_ACK ERR                     ERR                   ERR                         ERR              .
            REG_REQ   ERR                     REG_RSP               REG_RSP                     REG_RSP          .
            REG_RSP   ERR                     ERR                   ERR                         ERR              .
            DEREG_REQ ERR                     DEREG_RSP             DEREG_RSP                   DEREG_RSP        .
            DEREG_RSP ERR                     ERR                   ERR                         ERR              .
            """;

    private record Subject(Node node, ScriptedPeer peer, Supplier<Enum<?>> state) {}

    @TestFactory
    Stream<DynamicTest> hasADefinedOutcomeWhenWeConnect() {
        return cells(CONNECTING, Asp.State.values(), state -> connecting(state, false));
    }

    @TestFactory
    Stream<DynamicTest> hasADefinedOutcomeWhenWeConnectToAnIpsp() {
        return cells(CONNECTING + CONNECTING_IPSP, Asp.State.values(), state -> connecting(state, true));
    }

    @TestFactory
    Stream<DynamicTest> hasADefinedOutcomeWhenWeListen() {
        return cells(LISTENING, ServedAsp.State.values(), EveryMessageInEveryStateTest::listening);
    }

    private static <S extends Enum<S>> Stream<DynamicTest> cells(String table, S[] states, Function<S, Subject> setUp) {
        Map<String, List<String>> rows = table.lines()
                .map(line -> List.of(line.split(" +")))
                .collect(Collectors.toMap(row -> row.get(0), row -> row, (general, special) -> special));
        return Stream.of(states)
                .flatMap(state -> Stream.of(MessageType.values())
                        .map(type -> DynamicTest.dynamicTest(type + " in " + state, () -> {
                            Subject subject = setUp.apply(state);
                            assertThat((Object) subject.state().get()).isEqualTo(state);
                            String expected = rows.get(type.name())
                                    .get(rows.get("message").indexOf(state.name()));

                            assertThat(outcome(subject, type))
                                    .as("%s in %s", type, state)
                                    .isEqualTo(expected);
                            subject.node().closeAndCheckNothingIsLeft();
                        })));
    }

    private static String outcome(Subject subject, MessageType type) {
        Enum<?> before = subject.state().get();
        subject.peer().drain();
        subject.node().user.drain();

        subject.peer().sends(type);
        subject.node().clock.advance(Duration.ZERO);

        var effects = new ArrayList<String>();
        for (M3uaMessage sent : subject.peer().drain()) {
            effects.add(sent.type().name());
            assertThat(sent.parameters().numbers(ERROR_CODE)).isSubsetOf((long) UNEXPECTED_MESSAGE.code());
        }
        subject.node().user.drain().stream()
                .filter(indication -> !(indication instanceof String))
                .forEach(indication -> effects.add("user"));
        Enum<?> after = subject.state().get();
        String outcome = String.join(",", effects) + (after == before ? "" : ">" + after);
        return outcome.isEmpty() ? "." : outcome;
    }

    private static Subject connecting(Asp.State state, boolean ipsp) {
        var node = new Node(2);
        ScriptedPeer peer =
                node.connect(settings().registersRoutingKey(true).ipsp(ipsp)).accepts();
        Asp asp = (Asp) peer.receiver();
        List<Runnable> life = List.of(
                () -> peer.sends(ASPUP_ACK),
                () -> peer.sends(REG_RSP),
                () -> peer.sends(ASPAC_ACK),
                () -> peer.sends(ALTERNATE_ASP_ACTIVE),
                asp::stop,
                peer::disconnects);
        return live(new Subject(node, peer, asp::state), life, state);
    }

    private static Subject listening(ServedAsp.State state) {
        var node = new Node(2);
        ListeningLink link = node.listen(settings());
        ScriptedPeer peer = node.peerOf(link);
        ScriptedPeer rival = node.peerOf(link);
        List<Runnable> life = List.of(
                () -> peer.sends(ASPUP),
                () -> peer.sends(ASPAC),
                () -> rival.sends(ASPUP),
                () -> rival.sends(ASPAC),
                peer::disconnects);
        return live(new Subject(node, peer, ((ServedAsp) peer.receiver())::state), life, state);
    }

    private static Subject live(Subject subject, List<Runnable> life, Enum<?> until) {
        for (Runnable step : life) {
            if (subject.state().get() != until) {
                step.run();
            }
        }
        return subject;
    }
}
