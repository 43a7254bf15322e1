package org.openmgcf.sigtran.transport;

import com.sun.nio.sctp.SctpChannel;
import java.io.IOException;
import java.util.Optional;

/** Finds out whether the JDK can open an SCTP socket on this host, and if not, which part is missing. */
final class SctpSupport {
    private static final String OR_TCP = ", or set `transport: tcp` on the link if its peer supports that";

    private SctpSupport() {}

    static Optional<String> problem() {
        try {
            SctpChannel.open().close();
            return Optional.empty();
        } catch (IOException | UnsupportedOperationException | LinkageError e) {
            return Optional.of(explain(e));
        }
    }

    static String explain(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("libsctp")) {
            return "the library libsctp.so.1 is not installed."
                    + " Install the package libsctp1 (Debian, Ubuntu) or lksctp-tools (Red Hat)" + OR_TCP;
        }
        if (failure instanceof LinkageError) {
            return "this Java runtime lacks the module jdk.sctp. Use a full JRE or JDK" + OR_TCP;
        }
        if (message.contains("platform")) {
            return "Java has no SCTP on this operating system. Run on Linux" + OR_TCP;
        }
        return "the kernel refuses SCTP sockets (" + message + ")."
                + " Load its module with `modprobe sctp` (for a container, on its host)" + OR_TCP;
    }
}
