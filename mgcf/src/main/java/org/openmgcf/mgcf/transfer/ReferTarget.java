package org.openmgcf.mgcf.transfer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.mgcf.mapping.SipNumbers;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Replaces;
import org.openmgcf.sip.header.Syntax;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;

/**
 * What a Refer-To asks for. Of its escaped headers only Replaces and Require are kept, and both are written anew from
 * their parsed values, so that nothing else can ride along.
 *
 * @param uri without {@code method} and escaped headers
 */
record ReferTarget(Uri uri, Optional<PhoneNumber> number, Optional<Replaces> replaces, List<String> required) {

    /** The Refer-To cannot be followed. */
    static final class UnusableException extends Exception {
        final int status;

        UnusableException(int status, String problem) {
            super(problem);
            this.status = status;
        }
    }

    static boolean asksToCancel(NameAddress referTo) {
        return method(referTo).equals("CANCEL");
    }

    static ReferTarget of(NameAddress referTo, SipNumbers numbers) throws UnusableException {
        Uri uri = referTo.uri();
        if (!uri.scheme().matches("sips?|tel")) {
            throw new UnusableException(Status.UNSUPPORTED_URI_SCHEME, "Refer-To must be a sip or tel URI");
        }
        if (!method(referTo).equals("INVITE")) {
            throw new UnusableException(Status.FORBIDDEN, "Refer-To may only ask for an INVITE");
        }
        Optional<PhoneNumber> number = numbers.numberIn(uri);
        if (uri.scheme().equals("tel") && number.isEmpty()) {
            throw new UnusableException(Status.BAD_REQUEST, "Refer-To is not a telephone number");
        }
        List<String> named = uri.headers(HeaderNames.REPLACES);
        Optional<Replaces> replaces = named.stream().findFirst().flatMap(Replaces::parse);
        List<String> required = uri.headers(HeaderNames.REQUIRE).stream()
                .flatMap(value -> Syntax.split(value, ',').stream())
                .toList();
        if (named.size() != replaces.stream().count() || !required.stream().allMatch(Syntax::isToken)) {
            throw new UnusableException(Status.BAD_REQUEST, "Refer-To has a malformed Replaces or Require");
        }
        return new ReferTarget(uri.withoutHeaders().withoutParameter("method"), number, replaces, required);
    }

    Headers headers() {
        return Headers.NONE
                .withEach(HeaderNames.REPLACES, replaces.stream().toList())
                .withEach(HeaderNames.REQUIRE, required);
    }

    // Without angle brackets, what was meant as a URI parameter is the header's.
    private static String method(NameAddress referTo) {
        return referTo.uri()
                .parameter("method")
                .or(() -> referTo.parameter("method"))
                .orElse("INVITE")
                .toUpperCase(Locale.ROOT);
    }
}
