package org.openmgcf.mgcf.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openmgcf.isup.parameter.CallingPartysCategory.Category;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Privacy;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;

/** Identity as SIP carries it: P-Asserted-Identity, From and Privacy (TS 29.163 tables 3-6 and 12-17). */
public record SipIdentities(SipNumbers numbers) {
    public static final NameAddress ANONYMOUS =
            NameAddress.of("Anonymous", SipUri.of("anonymous", HostPort.of("anonymous.invalid")));

    private static final NameAddress UNAVAILABLE =
            NameAddress.of(SipUri.of("unavailable", HostPort.of("unknown.invalid")));
    private static final Set<Privacy> RESTRICTING = Set.of(Privacy.ID, Privacy.HEADER, Privacy.USER);
    private static final String ACCEPT_LANGUAGE = "Accept-Language";
    private static final String CPC = "cpc";

    public static boolean isRestricted(Headers headers) {
        return headers.has(HeaderNames.PRIVACY) && !Collections.disjoint(headers.privacy(), RESTRICTING);
    }

    public Caller callerOf(SipRequest invite) {
        Headers headers = invite.headers();
        Party asserted = assertedIn(headers);
        var claimed = new Party(globalNumberIn(invite.from().uri()), asserted.restricted());
        return new Caller(asserted, claimed.equals(asserted) ? asserted : claimed, categoryIn(headers));
    }

    /** A tel URI wins over a SIP URI. */
    public Party assertedIn(Headers headers) {
        Optional<PhoneNumber> number = Optional.empty();
        for (Uri uri : assertedUris(headers)) {
            number = number.or(() -> globalNumberIn(uri));
        }
        return new Party(number, isRestricted(headers));
    }

    /** Each asserted identity in a form that can be compared: its number, or else its URI. */
    public Set<String> assertedNames(Headers headers) {
        var names = new ArrayList<String>();
        for (Uri uri : assertedUris(headers)) {
            names.add(globalNumberIn(uri).map(PhoneNumber::text).orElseGet(() -> addressOfRecord(uri)));
        }
        return Set.copyOf(names);
    }

    public NameAddress from(Caller caller) {
        return caller.shownNumber()
                .map(number -> NameAddress.of(numbers.uriOf(number)))
                .orElse(caller.asserted().restricted() ? ANONYMOUS : UNAVAILABLE);
    }

    /** P-Asserted-Identity with its category, and Privacy. */
    public Headers assertion(Caller caller) {
        Optional<Categories.Row> category = Categories.toSip(caller.category());
        Headers headers = caller.asserted()
                .number()
                .map(numbers::subscriberOf)
                .map(tel ->
                        category.map(row -> tel.withParameter(CPC, row.cpc())).orElse(tel))
                .map(tel -> Headers.of(HeaderNames.P_ASSERTED_IDENTITY, NameAddress.of(numbers.uriOf(tel))))
                .orElse(Headers.NONE);
        if (category.isPresent() && !category.get().language().isEmpty()) {
            headers = headers.with(ACCEPT_LANGUAGE, category.get().language());
        }
        return caller.asserted().restricted() ? headers.with(HeaderNames.PRIVACY, "id") : headers;
    }

    private static Category categoryIn(Headers headers) {
        for (Uri uri : assertedUris(headers)) {
            Optional<String> cpc =
                    uri.telephoneSubscriber().flatMap(tel -> tel.parameter(CPC)).or(() -> uri.parameter(CPC));
            if (cpc.isPresent()) {
                return Categories.toIsup(cpc.get(), headers.elements(ACCEPT_LANGUAGE));
            }
        }
        return Category.ORDINARY;
    }

    private Optional<PhoneNumber> globalNumberIn(Uri uri) {
        return numbers.numberIn(uri).filter(PhoneNumber::isGlobal);
    }

    private static String addressOfRecord(Uri uri) {
        return uri instanceof SipUri sip
                ? sip.user().orElse("") + "@" + sip.hostPort().host()
                : uri.toString();
    }

    private static List<Uri> assertedUris(Headers headers) {
        var uris = new ArrayList<Uri>(2);
        headers.addresses(HeaderNames.P_ASSERTED_IDENTITY).forEach(address -> uris.add(address.uri()));
        uris.sort(Comparator.comparing(uri -> !(uri instanceof TelUri)));
        return uris;
    }
}
