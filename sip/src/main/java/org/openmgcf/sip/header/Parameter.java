package org.openmgcf.sip.header;

import org.openmgcf.core.SharedText;

/** A name and its value, both as on the wire. The value of a flag such as {@code lr} is empty. */
record Parameter(String name, String value) {
    static Parameter parse(String text) {
        int equals = text.indexOf('=');
        return equals < 0
                ? new Parameter(text, "")
                : new Parameter(
                        SharedText.of(text.substring(0, equals).strip()),
                        text.substring(equals + 1).strip());
    }

    @Override
    public String toString() {
        return value.isEmpty() ? name : name + '=' + value;
    }
}
