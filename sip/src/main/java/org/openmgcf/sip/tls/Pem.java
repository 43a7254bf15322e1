package org.openmgcf.sip.tls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads certificates and private keys from PEM files (RFC 7468). */
public final class Pem {
    private static final int MAX_OCTETS = 4 << 20;
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    private Pem() {}

    /** At least one, in the file's order. */
    public static List<X509Certificate> certificates(Path file) throws CredentialException {
        String remedy = "Name a PEM file with at least one whole BEGIN CERTIFICATE block.";
        var certificates = new ArrayList<X509Certificate>();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            for (byte[] block : blocks(file, "CERTIFICATE")) {
                certificates.add((X509Certificate) factory.generateCertificate(new ByteArrayInputStream(block)));
            }
        } catch (CertificateException e) {
            throw new CredentialException(file + " holds a damaged certificate", remedy);
        }
        if (certificates.isEmpty()) {
            throw new CredentialException(file + " holds no certificate", remedy);
        }
        return List.copyOf(certificates);
    }

    /** The key that belongs to a certificate. */
    public static PrivateKey key(Path file, X509Certificate certificate) throws CredentialException {
        List<byte[]> blocks = blocks(file, "PRIVATE KEY");
        if (blocks.isEmpty()) {
            throw new CredentialException(
                    file + " holds no unencrypted PKCS #8 key (BEGIN PRIVATE KEY)",
                    "Convert the key with \"openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW\".");
        }
        PublicKey certified = certificate.getPublicKey();
        if (!SIGNATURES.containsKey(certified.getAlgorithm())) {
            throw new CredentialException(
                    "the certificate is for a key of type " + certified.getAlgorithm(), "Use an RSA, EC or EdDSA key.");
        }
        return counterpart(certified, blocks.get(0))
                .orElseThrow(() -> new CredentialException(
                        file + " is not the key of " + certificate.getSubjectX500Principal(),
                        "Name the certificate's own key, and put that certificate first in its file."));
    }

    private static Optional<PrivateKey> counterpart(PublicKey certified, byte[] encoded) {
        try {
            PrivateKey key =
                    KeyFactory.getInstance(certified.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(encoded));
            Signature signature = Signature.getInstance(SIGNATURES.get(certified.getAlgorithm()));
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certified);
            return signature.verify(signed) ? Optional.of(key) : Optional.empty();
        } catch (GeneralSecurityException e) {
            return Optional.empty();
        }
    }

    private static List<byte[]> blocks(Path file, String label) throws CredentialException {
        Pattern block = Pattern.compile("-----BEGIN " + label + "-----([^-]*+)-----END " + label + "-----");
        try (InputStream input = Files.newInputStream(file)) {
            return block.matcher(new String(input.readNBytes(MAX_OCTETS), StandardCharsets.US_ASCII))
                    .results()
                    .map(match -> Base64.getMimeDecoder().decode(match.group(1)))
                    .toList();
        } catch (NoSuchFileException e) {
            throw new CredentialException(file + " does not exist", "Correct the path.");
        } catch (IOException e) {
            throw new CredentialException(file + " cannot be read", "Name a file that the gateway's user may read.");
        } catch (IllegalArgumentException e) {
            throw new CredentialException(file + " holds a damaged PEM block", "Copy the file again, whole.");
        }
    }
}
