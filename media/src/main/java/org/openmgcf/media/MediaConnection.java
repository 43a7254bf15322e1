package org.openmgcf.media;

/** The IP side of one circuit, for the length of one call. */
public interface MediaConnection {
    MediaAddress localAddress();

    /** Joins the circuit to a stream, in place of any earlier stream or tone. */
    void join(MediaStream stream);

    /** Plays ringing tone to the circuit until the next {@link #join}, if the device has tones. */
    void playRingingTone();

    /** Closing twice does nothing. */
    void close();
}
