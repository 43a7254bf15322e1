package org.openmgcf.sip.session;

/** What a user agent holds at one moment. All are zero once every call has ended and its timers have run out. */
public record Usage(int transactions, int dialogs, int subscriptions) {
    public static final Usage NONE = new Usage(0, 0, 0);
}
