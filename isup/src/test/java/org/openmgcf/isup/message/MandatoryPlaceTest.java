package org.openmgcf.isup.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.TransmissionMedium;
import org.openmgcf.isup.parameter.TransmissionMediumRequirement;

class MandatoryPlaceTest {
    /** Found by fuzzing a SIP-I body: the IAM went out an octet short. */
    @Test
    void unreadableOptionalParameterNeverTakesTheMandatoryPlaceOfItsCode() throws MalformedIsupException {
        IsupMessage iam = IsupMessage.decode(Octets.hex("01 00 2001 0a 01 02 05 03 031004 0200 00"));
        var others = new ArrayList<>(iam.parameters());
        others.removeIf(TransmissionMediumRequirement.class::isInstance);
        others.add(TransmissionMediumRequirement.of(TransmissionMedium.AUDIO_3K1));

        assertThat(IsupMessage.of(MessageType.IAM, others).encode())
                .isEqualTo(Octets.hex("01 00 2001 0a 03 02 05 03 031004 0200 00"));
    }
}
