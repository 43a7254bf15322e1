package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;
import org.openmgcf.isup.bits.CodePoint;

/** The kind of caller (Q.763 3.11). */
public record CallingPartysCategory(int bits) implements Parameter {

    private static final BitField<Category> CATEGORY = BitField.coded("category", 0, 8, Category.class);

    /** The international categories. */
    public enum Category implements CodePoint {
        UNKNOWN(0),
        OPERATOR_FRENCH(1),
        OPERATOR_ENGLISH(2),
        OPERATOR_GERMAN(3),
        OPERATOR_RUSSIAN(4),
        OPERATOR_SPANISH(5),
        ORDINARY(10),
        PRIORITY(11),
        DATA_CALL(12),
        TEST_CALL(13),
        PAYPHONE(15),
        MOBILE_IN_HOME_NETWORK(16),
        MOBILE_IN_VISITED_NETWORK(17),
        OTHER(UNNAMED);

        private final int code;

        Category(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public static CallingPartysCategory of(Category category) {
        return new CallingPartysCategory(CATEGORY.write(0, category));
    }

    public Category category() {
        return CATEGORY.read(bits);
    }

    static CallingPartysCategory decode(Octets content) {
        return new CallingPartysCategory(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("CallingPartysCategory", bits, CATEGORY);
    }
}
