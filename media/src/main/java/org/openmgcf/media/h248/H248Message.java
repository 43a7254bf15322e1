package org.openmgcf.media.h248;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.media.control.WireText;

/**
 * One datagram: transactions, or an error about a whole message (RFC 3525 8.3). {@link H248Parser} reads them.
 *
 * @param mid the sender's name, such as {@code [192.0.2.1]:2944}
 */
public record H248Message(int version, String mid, List<Transaction> transactions, Optional<ErrorDescriptor> error) {
    public static final int HIGHEST_VERSION = 3;

    public static H248Message of(int version, String mid, Transaction... transactions) {
        return new H248Message(version, mid, List.of(transactions), Optional.empty());
    }

    public static H248Message failed(int version, String mid, ErrorDescriptor error) {
        return new H248Message(version, mid, List.of(), Optional.of(error));
    }

    public static String midOf(InetSocketAddress address) {
        return "[" + NetUtil.toAddressString(address.getAddress()) + "]:" + address.getPort();
    }

    public Octets encode(TextForm form) {
        return WireText.write(H248Writer.write(this, form));
    }
}
