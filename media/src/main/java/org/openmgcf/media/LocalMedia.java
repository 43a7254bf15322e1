package org.openmgcf.media;

import java.util.List;

/**
 * A media gateway's own side of a connection. It stays the same until the connection closes.
 *
 * @param codecs those asked for that the gateway can serve, in the order asked; never empty
 */
public record LocalMedia(MediaAddress address, List<Codec> codecs) {}
