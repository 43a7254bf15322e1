package org.openmgcf.mgcf.diversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.openmgcf.isup.parameter.RedirectingReason;
import org.openmgcf.mgcf.mapping.SipNumbers;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Privacy;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;

/** History-Info (RFC 7044, and RFC 4244 without {@code mp}). The reason sits on the entry diverted to. */
record HistoryInfo(SipNumbers numbers) {
    static final SipUri UNKNOWN = SipUri.of("unknown", HostPort.of("unknown.invalid"));

    private static final Set<Privacy> HIDING_ALL = Set.of(Privacy.HISTORY, Privacy.SESSION, Privacy.HEADER);

    static boolean isWhollyPrivate(Headers headers) {
        return !Collections.disjoint(headers.privacy(), HIDING_ALL);
    }

    Optional<Diversions> read(Headers headers) {
        List<NameAddress> entries = headers.addresses(HeaderNames.HISTORY_INFO);
        int[] diverted = IntStream.range(0, entries.size())
                .filter(i -> reason(entries.get(i)).isPresent())
                .toArray();
        if (diverted.length == 0) {
            return Optional.empty();
        }
        int first = diverted[0];
        int last = diverted[diverted.length - 1];
        boolean hidden = isWhollyPrivate(headers);
        return Optional.of(new Diversions(
                diverted.length,
                diverter(entries, first, hidden),
                reason(entries.get(first)).orElseThrow(),
                diverter(entries, last, hidden),
                reason(entries.get(last)).orElseThrow(),
                party(entries.get(last), hidden)));
    }

    /** TS 29.163 7.5.4.2.2: one entry more than there were diversions, with fillers for those that ISUP has lost. */
    Headers write(Diversions diversions) {
        int count = diversions.cappedCount();
        var entries = new ArrayList<NameAddress>();
        entries.add(NameAddress.of(uri(diversions.original())).withParameter("index", "1"));
        for (int hop = 1; hop <= count; hop++) {
            Party diverter = hop == count - 1 ? diversions.redirecting() : Party.UNKNOWN;
            RedirectingReason reason = hop == count ? diversions.reason() : RedirectingReason.UNKNOWN;
            String parent = "1" + ".1".repeat(hop - 1);
            Uri uri = uri(hop == count ? diversions.target() : diverter)
                    .withParameter("cause", DiversionReason.of(reason).cause);
            entries.add(
                    NameAddress.of(uri).withParameter("index", parent + ".1").withParameter("mp", parent));
        }
        return Headers.NONE.withEach(HeaderNames.HISTORY_INFO, entries);
    }

    private Uri uri(Party party) {
        Uri uri = party.number().map(numbers::uriOf).orElse(UNKNOWN);
        return party.restricted() ? uri.withHeader(HeaderNames.PRIVACY, "history") : uri;
    }

    // A registrar that passes the call to a contact (rc) or a proxy that keeps the target (np) copies the cause along.
    private static Optional<RedirectingReason> reason(NameAddress entry) {
        return entry.uri()
                .parameter("cause")
                .filter(cause ->
                        entry.parameter("rc").isEmpty() && entry.parameter("np").isEmpty())
                .flatMap(DiversionReason::ofCause)
                .map(reason -> reason.isup);
    }

    private Party diverter(List<NameAddress> entries, int position, boolean hidden) {
        Optional<String> parent = entries.get(position).parameter("mp");
        return entries.stream()
                .filter(entry -> parent.isPresent() && entry.parameter("index").equals(parent))
                .findFirst()
                .or(() -> position > 0 ? Optional.of(entries.get(position - 1)) : Optional.empty())
                .map(entry -> party(entry, hidden))
                .orElse(new Party(Optional.empty(), hidden));
    }

    private Party party(NameAddress entry, boolean hidden) {
        boolean marked = entry.uri().headers(HeaderNames.PRIVACY).stream()
                .flatMap(value -> Privacy.parse(value).stream())
                .anyMatch(privacy -> privacy != Privacy.NONE);
        return new Party(numbers.numberIn(entry.uri()), hidden || marked);
    }
}
