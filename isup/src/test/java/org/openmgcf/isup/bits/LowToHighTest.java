package org.openmgcf.isup.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Octets;

/** The figures are those of TS 186 009-3 clause 4.3.2.3.3.2. */
class LowToHighTest {
    @Test
    void figure6PutsTheLowEightBitsOfACicFirst() {
        assertThat(new BitWriter().bits(0xABC, 12).bits(0, 4).toOctets()).isEqualTo(Octets.hex("bc 0a"));
        assertThat(new BitReader(Octets.hex("bc fa")).bits(12)).isEqualTo(0xABC);
    }

    @Test
    void figure7PutsTheFirstDigitInTheLowSemiOctet() {
        assertThat(new BitWriter().digits("0123456789").toOctets()).isEqualTo(Octets.hex("10 32 54 76 98"));
        assertThat(new BitReader(Octets.hex("10 32 54 76 98")).digits(10)).isEqualTo("0123456789");
    }

    @Test
    void figure8KeepsTheOrderOfAnOctetString() {
        Octets string = Octets.hex("01234ABCDE");
        assertThat(new BitWriter().octets(string).toOctets().toArray())
                .containsExactly(0b0000_0001, 0b0010_0011, 0b0100_1010, 0b1011_1100, 0b1101_1110);
        assertThat(new BitReader(string).octets(5)).isEqualTo(string);
    }

    @Test
    void aFieldMayBeginAndEndInsideAnOctet() {
        assertThat(new BitWriter().bits(0b101, 3).bits(0x3FFF, 14).bits(0b10, 2).toOctets())
                .isEqualTo(Octets.hex("fd ff 05"));
        var reader = new BitReader(Octets.hex("fd ff 05"));
        assertThat(List.of(reader.bits(3), reader.bits(14), reader.bits(2))).containsExactly(0b101, 0x3FFF, 0b10);
    }

    @Test
    void refusesAValueWiderThanItsFieldAndAReadPastTheEnd() {
        assertThatIllegalArgumentException().isThrownBy(() -> new BitWriter().bits(16, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> new BitReader(Octets.hex("00")).bits(9));
    }
}
