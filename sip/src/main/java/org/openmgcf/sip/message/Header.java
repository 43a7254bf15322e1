package org.openmgcf.sip.message;

import org.openmgcf.core.observe.PlainText;
import org.openmgcf.sip.header.Syntax;

/** One header line. A compact name becomes the long one, and a line break in the value becomes a space. */
public record Header(String name, String value) {
    public Header {
        if (!Syntax.isToken(name)) {
            throw new IllegalArgumentException("Not a header name: " + PlainText.of(name));
        }
        name = HeaderNames.expand(name);
        value = oneLine(value);
    }

    static String oneLine(String text) {
        return text.replace('\r', ' ').replace('\n', ' ').strip();
    }

    boolean isNamed(String longName) {
        return name.equalsIgnoreCase(longName);
    }

    @Override
    public String toString() {
        return name + ": " + value;
    }
}
