package org.openmgcf.mgcf.ladder;

import static org.openmgcf.isup.message.MessageType.ACM;
import static org.openmgcf.isup.message.MessageType.CPG;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MalformedIsupException;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterType;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.isup.parameter.SubsequentNumber;

/** The messages that a ladder's exchange sends. */
public final class Isup {
    private Isup() {}

    /** From the message type on. */
    public static IsupMessage octets(String hex) {
        try {
            return IsupMessage.decode(Octets.hex(hex));
        } catch (MalformedIsupException e) {
            throw new AssertionError(hex, e);
        }
    }

    public static Parameter parameter(ParameterType type, String hex) {
        return Parameter.decodeOptional(type.code(), Octets.hex(hex));
    }

    /** A speech call between two German numbers, which go as national ones. */
    public static IsupMessage iam(String called, String calling) {
        return iamWithoutCaller(called).with(calling(calling, Presentation.ALLOWED));
    }

    public static IsupMessage iam() {
        return iam(Ladder.ALICE, Ladder.TELEPHONE);
    }

    public static IsupMessage iamWithoutCaller(String called) {
        return octets("01 00 20 01 0a 00 02 00 03 03 10 21")
                .with(CalledPartyNumber.of(NatureOfAddress.NATIONAL, national(called)));
    }

    public static CallingPartyNumber calling(String number, Presentation presentation) {
        return CallingPartyNumber.of(
                NatureOfAddress.NATIONAL, national(number), presentation, Screening.NETWORK_PROVIDED);
    }

    public static IsupMessage sam(String signals) {
        return IsupMessage.of(MessageType.SAM, SubsequentNumber.of(signals));
    }

    public static IsupMessage acmSubscriberFree() {
        return IsupMessage.of(ACM, parameter(ParameterType.BACKWARD_CALL_INDICATORS, "16 14"));
    }

    public static IsupMessage acmNoIndication() {
        return IsupMessage.of(ACM, parameter(ParameterType.BACKWARD_CALL_INDICATORS, "12 14"));
    }

    public static IsupMessage cpg(int event) {
        return IsupMessage.of(CPG, parameter(ParameterType.EVENT_INFORMATION, "%02x".formatted(event)));
    }

    public static IsupMessage remoteHold() {
        return octets("2c 02 01 2c 01 f9 00");
    }

    public static IsupMessage remoteRetrieval() {
        return octets("2c 02 01 2c 01 fa 00");
    }

    public static IsupMessage anm() {
        return octets("09 00");
    }

    /** From the public network that serves the remote user. */
    public static IsupMessage rel(int cause) {
        return octets("0c 02 00 02 84 %02x".formatted(0x80 | cause));
    }

    public static IsupMessage rlc() {
        return octets("10 00");
    }

    private static String national(String number) {
        return number.replaceFirst("^\\+49", "");
    }
}
