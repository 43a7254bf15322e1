package org.openmgcf.mgcf.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterType;

/** An ISUP message that the gateway sent, and checks on its octets. */
public record SeenIsup(int cic, IsupMessage message) {

    /** The content of each parameter of this type. Without contents, the parameter must be absent. */
    public SeenIsup has(ParameterType type, String... hex) {
        assertThat(message.parameters().stream()
                        .filter(parameter -> parameter.code() == type.code())
                        .map(Parameter::content))
                .as("%s in %s", type, message)
                .containsExactlyElementsOf(Stream.of(hex).map(Octets::hex).toList());
        return this;
    }

    /** The whole message, from its type on. */
    public SeenIsup is(String hex) {
        assertThat(message.encode()).as("%s", message).isEqualTo(Octets.hex(hex));
        return this;
    }

    public SeenIsup notifies(String hex) {
        return has(ParameterType.GENERIC_NOTIFICATION_INDICATOR, hex);
    }

    public SeenIsup called(String signals, NatureOfAddress nature) {
        assertThat(message.require(CalledPartyNumber.class))
                .returns(signals, CalledPartyNumber::signals)
                .returns(nature, CalledPartyNumber::nature);
        return this;
    }

    public SeenIsup cause(int cause) {
        assertThat(message.require(CauseIndicators.class).cause().value())
                .as("cause")
                .isEqualTo(cause);
        return this;
    }

    public SeenIsup onCircuit(int expected) {
        assertThat(cic).as("CIC").isEqualTo(expected);
        return this;
    }
}
