package org.openmgcf.mgcf.diversion;

import java.util.List;
import java.util.Optional;
import org.openmgcf.isup.parameter.RedirectingReason;
import org.openmgcf.mgcf.mapping.SipNumbers;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;

/** The Diversion header (RFC 5806): one entry for each diverting party, the latest first. */
record DiversionHeader(SipNumbers numbers) {

    Optional<Diversions> read(Headers headers) {
        List<NameAddress> entries = headers.addresses(HeaderNames.DIVERSION);
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        NameAddress latest = entries.get(0);
        NameAddress earliest = entries.get(entries.size() - 1);
        boolean hidden = HistoryInfo.isWhollyPrivate(headers);
        int count = entries.stream().mapToInt(DiversionHeader::counter).sum();
        // One entry that stands for several diversions does not name the first of them.
        boolean namesFirst = counter(earliest) == 1;
        return Optional.of(new Diversions(
                count,
                namesFirst ? party(earliest, hidden) : Party.UNKNOWN,
                namesFirst ? reason(earliest) : RedirectingReason.UNKNOWN,
                party(latest, hidden),
                reason(latest),
                Party.UNKNOWN));
    }

    /** RFC 5806 9.2.5: the redirecting number counts for every diversion but the first. */
    Headers write(Diversions diversions) {
        int count = diversions.cappedCount();
        Headers latest = entry(diversions.redirecting(), diversions.reason(), Math.max(1, count - 1));
        return count == 1 ? latest : latest.with(entry(diversions.original(), diversions.originalReason(), 1));
    }

    private Headers entry(Party party, RedirectingReason reason, int counter) {
        NameAddress entry = NameAddress.of(party.number().map(numbers::uriOf).orElse(HistoryInfo.UNKNOWN))
                .withParameter("reason", DiversionReason.of(reason).word)
                .withParameter("counter", String.valueOf(counter))
                .withParameter("privacy", party.restricted() ? "full" : "off");
        return Headers.of(HeaderNames.DIVERSION, entry);
    }

    private Party party(NameAddress entry, boolean hidden) {
        boolean marked = entry.parameter("privacy")
                .filter(privacy -> !privacy.matches("(?i)off|name"))
                .isPresent();
        return new Party(numbers.numberIn(entry.uri()), hidden || marked);
    }

    private static RedirectingReason reason(NameAddress entry) {
        return DiversionReason.ofWord(entry.parameter("reason").orElse("")).isup;
    }

    private static int counter(NameAddress entry) {
        return entry.parameter("counter")
                .filter(text -> text.matches("[1-9][0-9]?"))
                .map(Integer::parseInt)
                .orElse(1);
    }
}
