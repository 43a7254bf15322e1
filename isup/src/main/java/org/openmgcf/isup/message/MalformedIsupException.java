package org.openmgcf.isup.message;

/** Octets that are not an ISUP message: a format error in the sense of Q.764 2.9.5. */
public final class MalformedIsupException extends Exception {
    MalformedIsupException(String problem) {
        super(problem, null, false, false);
    }
}
