package org.openmgcf.media.control;

import java.nio.charset.StandardCharsets;
import org.openmgcf.core.Octets;

/** Both protocols are text. Each octet is one character here, so no datagram fails to be text. */
public final class WireText {
    private WireText() {}

    /** @throws MalformedMessageException if it is over the size limit */
    public static String read(Octets datagram) throws MalformedMessageException {
        if (datagram.length() > Datagrams.MAX_SIZE) {
            throw new MalformedMessageException("The datagram is over the limit of " + Datagrams.MAX_SIZE + " octets");
        }
        return new String(datagram.toArray(), StandardCharsets.ISO_8859_1);
    }

    public static Octets write(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
