package org.openmgcf.sigtran.m3ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.INVALID_VERSION;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.MISSING_PARAMETER;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.PARAMETER_FIELD_ERROR;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.PROTOCOL_ERROR;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.UNSUPPORTED_MESSAGE_CLASS;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.UNSUPPORTED_MESSAGE_TYPE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.openmgcf.core.Octets;
import org.openmgcf.sigtran.m3ua.codec.M3uaException;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;
import org.openmgcf.sigtran.m3ua.codec.NotifyStatus;
import org.openmgcf.sigtran.m3ua.codec.Parameter;
import org.openmgcf.sigtran.m3ua.codec.Parameters;

class M3uaPropertiesTest {
    @Property(seed = "4666", tries = 500)
    void aMessageSurvivesEncodingWithItsUnknownParametersInOrder(@ForAll("messages") M3uaMessage message)
            throws M3uaException {
        Octets octets = message.encode();

        assertThat(octets.length() % 4).isZero();
        assertThat(M3uaMessage.decode(octets)).isEqualTo(message);
    }

    @Property(seed = "4666", tries = 3000)
    void junkIsEitherAMessageOrAProtocolError(@ForAll("junk") Octets junk) throws M3uaException {
        M3uaMessage message;
        try {
            message = M3uaMessage.decode(junk);
        } catch (M3uaException e) {
            assertThat(e.code())
                    .isIn(
                            INVALID_VERSION,
                            UNSUPPORTED_MESSAGE_CLASS,
                            UNSUPPORTED_MESSAGE_TYPE,
                            PROTOCOL_ERROR,
                            PARAMETER_FIELD_ERROR,
                            MISSING_PARAMETER);
            return;
        }
        assertThat(M3uaMessage.decode(message.encode())).isEqualTo(message);
    }

    @Property(seed = "4666", tries = 200)
    void noRunOfMessagesAndJunkBreaksALinkOrLeavesATimer(@ForAll("runs") List<Octets> run) {
        var node = new Node(2);
        ListeningLink listening = node.listen(M3uaSettings.builder());
        List<ScriptedPeer> peers = List.of(
                node.connect(M3uaSettings.builder().ipsp(true).registersRoutingKey(true))
                        .accepts(),
                node.connect(M3uaSettings.builder().routingContext(7)).activates(),
                node.peerOf(listening),
                node.peerOf(listening));

        for (Octets octets : run) {
            peers.forEach(peer -> peer.sends(octets));
            node.clock.advance(Duration.ofMillis(700));
        }

        node.closeAndCheckNothingIsLeft();
        List<Object> reachability =
                node.user.drain().stream().filter(String.class::isInstance).toList();
        for (int index = 0; index < reachability.size(); index++) {
            assertThat(reachability.get(index)).isEqualTo(index % 2 == 0 ? "resume 2" : "pause 2");
        }
    }

    @Provide
    Arbitrary<M3uaMessage> messages() {
        Arbitrary<Parameter> unknown = Combinators.combine(
                        Arbitraries.integers().between(0x0300, 0xFFFF), octets(40))
                .as(Parameter::new);
        return Combinators.combine(
                        Arbitraries.of(MessageType.class), unknown.list().ofMaxSize(3), Arbitraries.randoms())
                .as((type, others, random) -> {
                    var parameters =
                            new ArrayList<>(Samples.of(type).parameters().list());
                    others.forEach(other -> parameters.add(random.nextInt(parameters.size() + 1), other));
                    return new M3uaMessage(type, new Parameters(parameters));
                });
    }

    @Provide
    Arbitrary<Octets> junk() {
        Arbitrary<Octets> damaged = Combinators.combine(messages(), Arbitraries.randoms())
                .as((message, random) -> {
                    byte[] octets = message.encode().toArray();
                    octets[random.nextInt(octets.length)] = (byte) random.nextInt(random.nextBoolean() ? 32 : 256);
                    return Octets.copyOf(octets);
                });
        return Arbitraries.oneOf(damaged, damaged, octets(64));
    }

    @Provide
    Arbitrary<List<Octets>> runs() {
        Arbitrary<M3uaMessage> notifications =
                Arbitraries.of(NotifyStatus.class).map(Samples::ntfy);
        Arbitrary<Octets> valid =
                Arbitraries.oneOf(messages(), messages(), notifications).map(M3uaMessage::encode);
        return Arbitraries.oneOf(valid, valid, junk()).list().ofMinSize(20).ofMaxSize(60);
    }

    private static Arbitrary<Octets> octets(int longest) {
        return Arbitraries.bytes().array(byte[].class).ofMaxSize(longest).map(Octets::copyOf);
    }
}
