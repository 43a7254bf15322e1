package org.openmgcf.sip.dialog;

import org.openmgcf.sip.message.SipRequest;

/** Identifies a dialog from our side. The tag of an RFC 2543 peer that gives none is empty. */
public record DialogId(String callId, String localTag, String remoteTag) {
    /** The dialog that a request from a peer claims to be in. */
    public static DialogId ofReceived(SipRequest request) {
        return new DialogId(
                request.callId(),
                request.to().tag().orElse(""),
                request.from().tag().orElse(""));
    }

    /** The same dialog as the peer names it. */
    public DialogId reversed() {
        return new DialogId(callId, remoteTag, localTag);
    }
}
