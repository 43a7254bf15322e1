package org.openmgcf.sip.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Syntax;

/** One header line. A compact name becomes the long one, and a line break in the value becomes a space. */
public final class Header {
    private final String name;
    private final String value;
    /** Read on first use. The list is immutable, so threads may race to fill it in. */
    private @Nullable List<NameAddress> addresses;

    public Header(String name, String value) {
        if (!Syntax.isToken(name)) {
            throw new IllegalArgumentException("Not a header name: " + PlainText.of(name));
        }
        this.name = HeaderNames.expand(name);
        this.value = oneLine(value);
    }

    public String name() {
        return name;
    }

    public String value() {
        return value;
    }

    static String oneLine(String text) {
        return text.replace('\r', ' ').replace('\n', ' ').strip();
    }

    boolean isNamed(String longName) {
        return name.length() == longName.length() && name.equalsIgnoreCase(longName);
    }

    /** Those of its elements that can be read as one. */
    List<NameAddress> addresses() {
        if (addresses == null) {
            var read = new ArrayList<NameAddress>(1);
            for (String element : Syntax.split(value, ',')) {
                NameAddress.parse(element).ifPresent(read::add);
            }
            addresses = List.copyOf(read);
        }
        return addresses;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Header header && name.equals(header.name) && value.equals(header.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, value);
    }

    @Override
    public String toString() {
        return name + ": " + value;
    }
}
