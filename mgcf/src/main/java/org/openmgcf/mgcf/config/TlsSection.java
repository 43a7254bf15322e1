package org.openmgcf.mgcf.config;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.sip.tls.CredentialException;
import org.openmgcf.sip.tls.Pem;
import org.openmgcf.sip.tls.TlsSettings;
import org.openmgcf.sip.tls.TlsSettings.ClientCertificates;

/** Reads {@code sip.tls} and the files that it names. */
final class TlsSection {
    static final String EXAMPLE = "{certificate: gateway.pem, key: gateway.key}";

    private interface PemReader<T> {
        T read(Path file) throws CredentialException;
    }

    private TlsSection() {}

    static TlsSettings read(Value value) {
        Section tls = value.section("certificate", "key", "trust", "client-certificates");
        List<X509Certificate> chain = load(tls.required("certificate", "gateway.pem"), Pem::certificates);
        return new TlsSettings(
                chain,
                load(tls.required("key", "gateway.key"), file -> Pem.key(file, chain.get(0))),
                tls.get("trust", trust -> load(trust, Pem::certificates), List.of()),
                tls.get(
                        "client-certificates",
                        key -> key.choice(ClientCertificates.class),
                        ClientCertificates.OPTIONAL));
    }

    private static <T> T load(Value path, PemReader<T> reader) {
        try {
            return reader.read(path.path());
        } catch (CredentialException e) {
            throw path.complaint(String.valueOf(e.getMessage()), e.remedy());
        }
    }
}
