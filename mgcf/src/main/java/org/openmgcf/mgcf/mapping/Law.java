package org.openmgcf.mgcf.mapping;

import org.openmgcf.isup.parameter.Layer1Protocol;
import org.openmgcf.media.Codec;

/** The two companding laws of G.711. */
public enum Law {
    A(Codec.PCMA, Layer1Protocol.G711_A_LAW),
    MU(Codec.PCMU, Layer1Protocol.G711_MU_LAW);

    private final Codec codec;
    private final Layer1Protocol protocol;

    Law(Codec codec, Layer1Protocol protocol) {
        this.codec = codec;
        this.protocol = protocol;
    }

    public Codec codec() {
        return codec;
    }

    Layer1Protocol protocol() {
        return protocol;
    }
}
