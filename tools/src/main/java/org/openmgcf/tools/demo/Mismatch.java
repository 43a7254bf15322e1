package org.openmgcf.tools.demo;

/** What happened is not what the script says. */
final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch(Object expected, Object came) {
        super("Expected: " + expected + System.lineSeparator() + "Came:     " + came);
    }
}
