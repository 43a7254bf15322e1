package org.openmgcf.sip.tls;

/** A certificate or key file cannot be used. The message says why. */
public final class CredentialException extends Exception {
    private static final long serialVersionUID = 1;

    private final String remedy;

    CredentialException(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
