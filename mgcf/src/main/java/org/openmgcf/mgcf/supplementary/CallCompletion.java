package org.openmgcf.mgcf.supplementary;

import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.CcnrPossibleIndicator;
import org.openmgcf.isup.parameter.Ccss;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.config.Supplement;
import org.openmgcf.mgcf.mapping.IsupDrafts;
import org.openmgcf.mgcf.mapping.Progress;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.session.Phase;

/**
 * The indications of CCBS and CCNR: that completion is possible, and that a call is the recall (TS 29.163 7.5.11, RFC
 * 6910). The queue between the two needs TCAP, which the gateway lacks.
 */
record CallCompletion(Call call) implements Service {
    private static final String CALL_INFO = "Call-Info";
    private static final String PURPOSE = "call-completion";
    private static final String MODE = "m";
    private static final String BUSY = "BS";
    private static final String NO_REPLY = "NR";
    private static final Octets CCBS_POSSIBLE = Octets.hex("81");

    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    @Override
    public boolean isActive() {
        return call.sip().peer().maps(Supplement.CALL_COMPLETION);
    }

    @Override
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        if (!call.sip().isIncoming() || call.sip().session().phase() != Phase.EARLY) {
            return draft;
        }
        if (source.find(CauseIndicators.class)
                .filter(CauseIndicators::isCcbsPossible)
                .isPresent()) {
            return withOffer(draft, BUSY);
        }
        return source.find(CcnrPossibleIndicator.class)
                        .filter(CcnrPossibleIndicator::possible)
                        .isPresent()
                ? withOffer(draft, NO_REPLY)
                : draft;
    }

    // ISUP does not say which of the two services a recall belongs to.
    @Override
    public SipUri toTarget(IsupMessage iam, SipUri draft) {
        return iam.find(Ccss.class).filter(Ccss::ccssCall).isPresent() ? draft.withParameter(MODE, BUSY) : draft;
    }

    @Override
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        if (source instanceof SipRequest invite && draft.type() == MessageType.IAM) {
            boolean recall = invite.uri()
                    .parameter(MODE)
                    .or(() -> modeIn(invite))
                    .filter(mode -> mode.matches("(?i)BS|NR"))
                    .isPresent();
            return recall ? IsupDrafts.withDiscardable(draft, Ccss.of(true)) : draft;
        }
        String mode = modeIn(source).orElse("");
        if (mode.equalsIgnoreCase(NO_REPLY) && Progress.isAlerting(draft)) {
            return IsupDrafts.withDiscardable(draft, CcnrPossibleIndicator.of(true));
        }
        return draft.find(CauseIndicators.class)
                .map(cause -> CauseIndicators.of(cause.cause(), cause.location(), CCBS_POSSIBLE))
                .filter(cause -> mode.equalsIgnoreCase(BUSY) && cause.isCcbsPossible())
                .map(draft::with)
                .orElse(draft);
    }

    private SipDraft withOffer(SipDraft draft, String mode) {
        Uri called = call.sip().session().invite().uri();
        return draft.with(
                CALL_INFO,
                NameAddress.of(called).withParameter("purpose", PURPOSE).withParameter(MODE, mode));
    }

    private static Optional<String> modeIn(SipMessage message) {
        return message.headers().addresses(CALL_INFO).stream()
                .filter(info -> info.parameter("purpose")
                        .filter(PURPOSE::equalsIgnoreCase)
                        .isPresent())
                .flatMap(info -> info.parameter(MODE).stream())
                .findFirst();
    }
}
