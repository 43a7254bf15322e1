/**
 * A simulated media gateway that takes MGCP or H.248 commands and relays RTP as they say. Its circuits are RTP too: each
 * leads to a fixed UDP port, where the simulated exchange listens.
 */
@NullMarked
package org.openmgcf.tools.mediagateway;

import org.jspecify.annotations.NullMarked;
