package org.openmgcf.sip.transaction;

import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;

/**
 * A failure response that is yet to be sent.
 *
 * @param phrase the reason phrase, which may name the problem
 */
public record Refusal(int status, String phrase, Headers headers) {
    public static Refusal of(int status) {
        return of(status, Headers.NONE);
    }

    public static Refusal of(int status, Headers headers) {
        return new Refusal(status, Status.phrase(status), headers);
    }

    public static Refusal badRequest(String problem) {
        return new Refusal(Status.BAD_REQUEST, problem, Headers.NONE);
    }
}
