package org.openmgcf.appserver.b2bua;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Privacy;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;

/**
 * What the user agent at the far end of a leg has told of itself.
 *
 * @param address where it was called; or, of a caller, its asserted identity or else its From
 * @param asserted its latest P-Asserted-Identity. A callee that has sent none is taken to be whoever was called.
 * @param focus its Contact, if that has ever had {@code isfocus} (RFC 4579 3.1)
 * @param restricted whether it has asked for the privacy "id" at any time
 * @param allowed the methods in its latest Allow; none if it has sent none
 */
public record Party(
        Uri address,
        List<NameAddress> asserted,
        boolean restricted,
        Optional<NameAddress> contact,
        Optional<Uri> focus,
        List<String> allowed) {
    static Party at(Uri address) {
        return new Party(
                address, List.of(NameAddress.of(address)), false, Optional.empty(), Optional.empty(), List.of());
    }

    public static Party senderOf(SipRequest request) {
        NameAddress name =
                request.headers().address(HeaderNames.P_ASSERTED_IDENTITY).orElse(request.from());
        return new Party(name.uri(), List.of(), false, Optional.empty(), Optional.empty(), List.of())
                .updatedBy(request);
    }

    /** The asserted ones first. */
    public List<Uri> identities() {
        return Stream.concat(asserted.stream().map(NameAddress::uri), Stream.of(address))
                .distinct()
                .toList();
    }

    /** Whether it has listed its methods, and left this one out. */
    public boolean disallows(Method method) {
        return !allowed.isEmpty() && !allowed.contains(method.name());
    }

    /** The headers with which we speak for it to somebody else. */
    Headers introduction() {
        Headers headers = Headers.NONE
                .withEach(HeaderNames.CONTACT, contact.stream().toList())
                .withEach(HeaderNames.P_ASSERTED_IDENTITY, asserted);
        if (!allowed.isEmpty()) {
            headers = headers.with(HeaderNames.ALLOW, String.join(", ", allowed));
        }
        return restricted ? headers.with(HeaderNames.PRIVACY, Privacy.ID) : headers;
    }

    Party updatedBy(SipMessage message) {
        Headers headers = message.headers();
        Optional<NameAddress> given = headers.address(HeaderNames.CONTACT);
        List<NameAddress> identities = headers.addresses(HeaderNames.P_ASSERTED_IDENTITY);
        return new Party(
                address,
                identities.isEmpty() ? asserted : identities,
                restricted || headers.privacy().contains(Privacy.ID),
                given.or(() -> contact),
                given.filter(value -> value.parameter("isfocus").isPresent())
                        .map(NameAddress::uri)
                        .or(() -> focus),
                headers.has(HeaderNames.ALLOW) ? headers.elements(HeaderNames.ALLOW) : allowed);
    }
}
