package org.openmgcf.sip.header;

/** The commonest shape of a header value: a word and its parameters, as in Event, Content-Type and Refer-Sub. */
public record Parameterized(String value, Parameters parameters) {
    public static Parameterized parse(String text) {
        int semicolon = text.indexOf(';');
        return semicolon < 0
                ? new Parameterized(text.strip(), Parameters.NONE)
                : new Parameterized(text.substring(0, semicolon).strip(), Parameters.parse(text.substring(semicolon)));
    }

    /** Compares the word without regard to case. */
    public boolean is(String word) {
        return value.equalsIgnoreCase(word);
    }

    @Override
    public String toString() {
        return value + parameters;
    }
}
