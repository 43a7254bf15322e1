package org.openmgcf.mgcf.config;

import java.util.List;
import java.util.stream.Stream;

/** The keys under {@code transfer}. At the top of the file they set the defaults for every peer and trunk. */
final class TransferKeys {
    static final List<String> OF_PEER = List.of("refer", "local", "barred", "limit");
    static final List<String> OF_TRUNK = List.of("notify", "loop-prevention");
    static final List<String> ALL =
            Stream.concat(OF_PEER.stream(), OF_TRUNK.stream()).toList();

    private TransferKeys() {}
}
