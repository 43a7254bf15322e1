package org.openmgcf.sigtran.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.SocketException;
import org.junit.jupiter.api.Test;

class SctpSupportTest {
    @Test
    void tellsAMissingLibraryFromAMissingKernelModule() {
        var noLibrary = new UnsupportedOperationException(
                "libsctp.so.1: cannot open shared object file: No such file or directory");
        var noModule = new SocketException("Protocol not supported");

        assertThat(SctpSupport.explain(noLibrary))
                .contains("libsctp1", "transport: tcp")
                .doesNotContain("modprobe");
        assertThat(SctpSupport.explain(noModule))
                .contains("modprobe sctp", "transport: tcp")
                .doesNotContain("libsctp1");
    }
}
