package org.openmgcf.sip.tls;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says why a TLS connection failed, and what to do about it. */
public final class TlsFailures {
    public static final String CLOSED_AFTER_HANDSHAKE =
            "TLS failed. The peer hung up without a word after the handshake,"
                    + " so it probably refuses our certificate. Check that it trusts our CA.";

    /** The JDK tells most failures apart only by their text. */
    private record Advice(String symptom, String words) {}

    private static final List<Advice> ADVICE = List.of(
            new Advice(
                    "NotSslRecord|Unrecognized SSL|Unrecognized record",
                    "The peer does not speak TLS there. Check its port and transport."),
            new Advice(
                    "SslHandshakeTimeout",
                    "The handshake took more than " + TlsSettings.HANDSHAKE_TIME.toSeconds()
                            + " s. Check that the peer uses TLS on this port."),
            new Advice(
                    "CertificateExpired|CertificateNotYetValid",
                    "The peer's certificate is out of date. Have it renewed, or correct this host's clock."),
            new Advice(
                    "No name matching|No subject alternative",
                    "The peer's certificate is for another host. Configure the peer by a name that its certificate bears."),
            new Advice(
                    "PKIX path|trustAnchors",
                    "The peer's certificate is not from a trusted authority. Add its CA to the trusted certificates."),
            new Advice(
                    "Empty client certificate",
                    "The peer showed no certificate. Give it one, or make client certificates optional."),
            new Advice(
                    "alert: (\\w*certificate\\w*|unknown_ca)",
                    "The peer refuses our certificate. Check its dates and names, and that the peer trusts its CA."),
            new Advice(
                    "protocol_version|protocol .* not (enabled|supported|accepted)|no cipher suites|handshake_failure",
                    "There is no version or cipher in common. The peer needs TLS 1.2 or 1.3."),
            new Advice("ClosedChannel|Connection reset", "The peer hung up in the handshake. Its log should say why."));

    private static final int MAX_CAUSES = 8;

    private TlsFailures() {}

    public static String explain(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        String symptoms = causes.toString();
        String advice = ADVICE.stream()
                .filter(known ->
                        Pattern.compile(known.symptom()).matcher(symptoms).find())
                .map(known -> known.words() + " ")
                .findFirst()
                .orElse("");
        Throwable root = causes.get(causes.size() - 1);
        return "TLS failed. " + advice + "("
                + Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()) + ")";
    }
}
