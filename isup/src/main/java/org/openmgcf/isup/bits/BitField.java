package org.openmgcf.isup.bits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * A named field among indicators that are held as one LowToHigh number. Offset 0 is Q.763's bit A, and 8 is bit I.
 *
 * @param <T> the type of its values
 */
public final class BitField<T> {
    private final String name;
    private final int offset;
    private final int width;
    private final IntFunction<T> valueOf;
    private final ToIntFunction<T> codeOf;

    private BitField(String name, int offset, int width, IntFunction<T> valueOf, ToIntFunction<T> codeOf) {
        this.name = name;
        this.offset = offset;
        this.width = width;
        this.valueOf = valueOf;
        this.codeOf = codeOf;
    }

    public static BitField<Boolean> flag(String name, int offset) {
        return new BitField<>(name, offset, 1, code -> code == 1, set -> set ? 1 : 0);
    }

    public static BitField<Integer> number(String name, int offset, int width) {
        return new BitField<>(name, offset, width, code -> code, value -> value);
    }

    /** For an enum that declares a constant for every code, in the order of the codes. */
    public static <E extends Enum<E>> BitField<E> inOrder(String name, int offset, int width, Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        return new BitField<>(name, offset, width, values::get, values::indexOf);
    }

    /** For an enum that names only some codes. */
    public static <E extends Enum<E> & CodePoint> BitField<E> coded(String name, int offset, int width, Class<E> type) {
        Map<Integer, E> values = new HashMap<>();
        for (E value : type.getEnumConstants()) {
            values.put(value.code(), value);
        }
        E other = Objects.requireNonNull(values.get(CodePoint.UNNAMED));
        return new BitField<>(name, offset, width, code -> values.getOrDefault(code, other), value -> value.code());
    }

    /** Lists the flags that are set and the other fields that are not zero. A lone field is always shown. */
    public static String describe(String title, int bits, BitField<?>... fields) {
        var text = new StringJoiner(", ", title + "[", "]");
        for (BitField<?> field : fields) {
            if (fields.length == 1) {
                text.add(field.width == 1 ? field.name + " " + field.show(bits) : field.show(bits));
            } else if (field.code(bits) != 0) {
                text.add(field.width == 1 ? field.name : field.name + " " + field.show(bits));
            }
        }
        return text.toString();
    }

    static void requireFit(int code, int width) {
        if (width < Integer.SIZE && code >>> width != 0) {
            throw new IllegalArgumentException(code + " does not fit in " + width + " bits");
        }
    }

    public T read(int bits) {
        return valueOf.apply(code(bits));
    }

    /** The bits with this field replaced. */
    public int write(int bits, T value) {
        int code = codeOf.applyAsInt(value);
        requireFit(code, width);
        return (bits & ~(mask() << offset)) | (code << offset);
    }

    /** The value's name, or its number where it has none. */
    public String show(int bits) {
        T value = read(bits);
        return codeOf.applyAsInt(value) == CodePoint.UNNAMED ? Integer.toString(code(bits)) : String.valueOf(value);
    }

    private int code(int bits) {
        return (bits >>> offset) & mask();
    }

    private int mask() {
        return (1 << width) - 1;
    }
}
