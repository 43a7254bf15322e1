package org.openmgcf.sip.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.ServerTransaction;

/** The REFERs about one session that the application has yet to answer. */
final class Referrals {
    /** Pending referrals and live subscriptions together. */
    private static final int MAX_OPEN = 8;

    private final Session session;
    private final List<Referral> pending = new ArrayList<>(0);

    Referrals(Session session) {
        this.session = session;
    }

    /** RFC 3515 2.4.2. */
    void onRequest(OpenDialog dialog, ServerTransaction refer) {
        List<String> targets = refer.request().headers().elements(HeaderNames.REFER_TO);
        Optional<NameAddress> target = targets.stream().findFirst().flatMap(NameAddress::parse);
        if (targets.size() != 1) {
            session.stack.refuseMalformed(
                    refer, (targets.isEmpty() ? "Missing" : "More than one") + " Refer-To header");
        } else if (target.isEmpty()) {
            session.stack.refuseMalformed(refer, "Malformed Refer-To header");
        } else if (pending.size() + dialog.subscriptions().size() >= MAX_OPEN) {
            session.stack
                    .environment()
                    .badInput()
                    .report(Counter.SIP_LIMIT_REACHED, refer.source(), "Too many REFERs in one call");
            refer.respond(Status.REQUEST_PENDING);
        } else {
            var referral = new Referral(session, dialog, refer, target.get());
            pending.add(referral);
            session.stack.callBack(
                    () -> session.listener().onReferral(referral),
                    () -> referral.reject(Status.SERVER_INTERNAL_ERROR, Headers.NONE));
        }
    }

    boolean contains(Referral referral) {
        return pending.contains(referral);
    }

    /** @return whether it was pending */
    boolean remove(Referral referral) {
        return pending.remove(referral);
    }

    void close() {
        List.copyOf(pending).forEach(referral -> referral.reject(Status.REQUEST_TERMINATED, Headers.NONE));
    }
}
