package org.openmgcf.sip.tls;

import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;

/**
 * Who we are on TLS connections in either direction, and whom we believe.
 *
 * @param chain our certificate, and then any intermediate ones
 * @param trusted the authorities that may vouch for a peer; if there are none, those of the JDK
 */
public record TlsSettings(
        List<X509Certificate> chain,
        PrivateKey key,
        List<X509Certificate> trusted,
        ClientCertificates clientCertificates) {
    public static final Duration HANDSHAKE_TIME = Duration.ofSeconds(5);

    /** What is asked of a peer that connects to us. */
    public enum ClientCertificates {
        /** One that is shown must be trusted. */
        OPTIONAL,
        REQUIRED
    }

    /** Leaves out the key. */
    @Override
    public String toString() {
        return "TLS as " + chain.get(0).getSubjectX500Principal();
    }
}
