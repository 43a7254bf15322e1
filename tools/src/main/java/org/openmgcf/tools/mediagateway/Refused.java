package org.openmgcf.tools.mediagateway;

/** A command cannot be carried out. The code is its protocol's. */
final class Refused extends Exception {

    private static final long serialVersionUID = 1;

    private final int code;
    private final String text;

    Refused(int code, String text) {
        super(text, null, false, false);
        this.code = code;
        this.text = text;
    }

    int code() {
        return code;
    }

    String text() {
        return text;
    }
}
