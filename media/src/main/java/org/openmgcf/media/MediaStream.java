package org.openmgcf.media;

/**
 * What a circuit exchanges with its IP party.
 *
 * @param format the RTP payload type as SDP writes it, or {@code t38}
 * @param sends whether the circuit's audio goes to the party
 * @param receives whether the party's audio goes to the circuit
 */
public record MediaStream(MediaAddress remote, Codec codec, String format, boolean sends, boolean receives) {

    public MediaStream muted() {
        return new MediaStream(remote, codec, format, false, false);
    }
}
