package org.openmgcf.sigtran.mtp;

/** One way into the SS7 network, as {@link MtpRouter} sees it. */
public interface Link {

    /** How well a link reaches a destination, best first (Q.704 3.4). */
    enum Reach {
        AVAILABLE,
        RESTRICTED,
        UNAVAILABLE
    }

    /** What a link reports upwards. */
    interface Listener {
        void onMessage(Link link, MtpMessage message);

        /** The link's state, or its reach of some destination, may have changed. */
        void onChange(Link link);

        /** A destination that counted as available has been announced, so it may have been away unnoticed. */
        void onReturn(PointCode destination);

        void onStatus(PointCode destination, MtpStatus status);

        /** Whether a link of better priority is active. */
        boolean isOutranked(Link link);
    }

    LinkStatus status();

    /** Of the links that reach a destination equally well, those with the lowest number share its traffic. */
    int priority();

    Reach reach(PointCode destination);

    /** Returns false if the link has no room for the message. */
    boolean send(MtpMessage message);

    /** Asks a link that stands by to carry traffic, because another has failed. Any other link does nothing. */
    void takeOver();
}
