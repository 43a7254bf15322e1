package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** An explicit request for user-to-user services, or the response (Q.763 3.60). */
public record UserToUserIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final UserToUserIndicators NONE = new UserToUserIndicators(0);

    private static final BitField<Boolean> RESPONSE = BitField.flag("response", 0);
    private static final BitField<ServiceStatus> SERVICE_1 = BitField.inOrder("service 1", 1, 2, ServiceStatus.class);
    private static final BitField<ServiceStatus> SERVICE_2 = BitField.inOrder("service 2", 3, 2, ServiceStatus.class);
    private static final BitField<ServiceStatus> SERVICE_3 = BitField.inOrder("service 3", 5, 2, ServiceStatus.class);
    private static final BitField<Boolean> DISCARDED_BY_NETWORK = BitField.flag("discarded by network", 7);

    /** Code 2 means "not essential" in a request and "provided" in a response. */
    public enum ServiceStatus {
        NO_INFORMATION,
        NOT_PROVIDED,
        NON_ESSENTIAL_OR_PROVIDED,
        ESSENTIAL
    }

    public boolean response() {
        return RESPONSE.read(bits);
    }

    public UserToUserIndicators withResponse(boolean value) {
        return new UserToUserIndicators(RESPONSE.write(bits, value));
    }

    public ServiceStatus service1() {
        return SERVICE_1.read(bits);
    }

    public UserToUserIndicators withService1(ServiceStatus value) {
        return new UserToUserIndicators(SERVICE_1.write(bits, value));
    }

    public ServiceStatus service2() {
        return SERVICE_2.read(bits);
    }

    public UserToUserIndicators withService2(ServiceStatus value) {
        return new UserToUserIndicators(SERVICE_2.write(bits, value));
    }

    public ServiceStatus service3() {
        return SERVICE_3.read(bits);
    }

    public UserToUserIndicators withService3(ServiceStatus value) {
        return new UserToUserIndicators(SERVICE_3.write(bits, value));
    }

    public boolean discardedByNetwork() {
        return DISCARDED_BY_NETWORK.read(bits);
    }

    public UserToUserIndicators withDiscardedByNetwork(boolean value) {
        return new UserToUserIndicators(DISCARDED_BY_NETWORK.write(bits, value));
    }

    static UserToUserIndicators decode(Octets content) {
        return new UserToUserIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "UserToUserIndicators", bits, RESPONSE, SERVICE_1, SERVICE_2, SERVICE_3, DISCARDED_BY_NETWORK);
    }
}
