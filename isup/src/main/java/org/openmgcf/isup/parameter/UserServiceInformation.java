package org.openmgcf.isup.parameter;

import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The bearer that the caller asks for, coded as Q.931's bearer capability from octet 3 on (Q.763 3.57). */
public record UserServiceInformation(Octets content) implements Parameter {
    private static final int LAST_OCTET = 0x80;
    private static final int CIRCUIT_MODE_64K = 0x90;
    private static final int MULTIRATE = 0x18;
    private static final BitField<TransferCapability> CAPABILITY =
            BitField.coded("capability", 0, 5, TransferCapability.class);
    private static final BitField<Integer> RATE = BitField.number("rate", 0, 5);
    private static final BitField<Layer1Protocol> PROTOCOL = BitField.coded("layer 1", 0, 5, Layer1Protocol.class);
    private static final BitField<Integer> LAYER = BitField.number("layer", 5, 2);

    public UserServiceInformation {
        layer1(content);
    }

    /** A 64 kbit/s circuit without a layer 1 protocol. */
    public static UserServiceInformation of(TransferCapability capability) {
        return new UserServiceInformation(circuitMode(capability).toOctets());
    }

    /** A 64 kbit/s circuit. */
    public static UserServiceInformation of(TransferCapability capability, Layer1Protocol protocol) {
        return new UserServiceInformation(circuitMode(capability)
                .octet(PROTOCOL.write(LAYER.write(LAST_OCTET, 1), protocol))
                .toOctets());
    }

    private static BitWriter circuitMode(TransferCapability capability) {
        return new BitWriter().octet(CAPABILITY.write(LAST_OCTET, capability)).octet(CIRCUIT_MODE_64K);
    }

    public TransferCapability transferCapability() {
        return CAPABILITY.read(content.at(0));
    }

    public Optional<Layer1Protocol> layer1Protocol() {
        return layer1(content).map(group -> PROTOCOL.read(group.at(0)));
    }

    /** Octets 5a to 5d, as far as present: user rate, flow control, character format and modem type. */
    public Octets layer1Extensions() {
        return layer1(content).map(group -> group.slice(1, group.length())).orElse(Octets.EMPTY);
    }

    /** Octet 5 with its extensions. */
    private static Optional<Octets> layer1(Octets content) {
        var reader = new BitReader(content);
        reader.extendedOctets();
        if (RATE.read(reader.extendedOctets().at(0)) == MULTIRATE) {
            reader.octet();
        }
        return reader.remainingOctets() == 0
                ? Optional.empty()
                : Optional.of(reader.extendedOctets()).filter(group -> LAYER.read(group.at(0)) == 1);
    }

    @Override
    public String toString() {
        return "UserServiceInformation[" + CAPABILITY.show(content.at(0))
                + layer1(content).map(group -> " " + PROTOCOL.show(group.at(0))).orElse("") + "]";
    }
}
