package org.openmgcf.sip.session;

/** Tells the sender of a REFER how its request fares (RFC 3515 2.4.4). Once it has ended, both methods do nothing. */
public interface Subscription {
    /** Reports a status such as 100 or 180. RFC 3515 wants the first report straight after the REFER is accepted. */
    void notify(int status);

    /** Reports the final status, and ends the subscription. */
    void finish(int status);
}
