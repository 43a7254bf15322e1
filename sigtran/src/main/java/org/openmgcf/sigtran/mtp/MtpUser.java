package org.openmgcf.sigtran.mtp;

/** What MTP tells a user part, always on the call thread. Every destination starts paused. */
public interface MtpUser {
    /** MTP-TRANSFER indication. The message is for our point code and network; its origin and user part may be any. */
    void onTransfer(MtpMessage message);

    /** MTP-PAUSE: no link reaches the destination any more. */
    void onPause(PointCode destination);

    /** MTP-RESUME: a link reaches the destination. It is repeated if what was sent since may not have arrived. */
    void onResume(PointCode destination);

    /** MTP-STATUS. No indication ends the condition; the user part finds that out by its own procedures. */
    void onStatus(PointCode destination, MtpStatus status);
}
