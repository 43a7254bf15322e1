package org.openmgcf.media;

import java.util.List;

/** The device that converts one trunk's circuits to RTP. */
public interface MediaGateway {
    /** What it can carry, the most preferred first. */
    List<Codec> codecs();

    /** Gives a circuit its IP side, until the connection is closed. */
    MediaConnection connect(int cic);

    int openConnections();
}
