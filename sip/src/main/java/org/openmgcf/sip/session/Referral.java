package org.openmgcf.sip.session;

import java.util.Optional;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transport.Endpoint;

/**
 * A REFER, to be accepted or rejected now or later. After 32 T1 without either it gets 500, and if the session ends
 * first, 487.
 */
public final class Referral {
    private static final Subscription SILENT = new Subscription() {
        @Override
        public void notify(int status) {}

        @Override
        public void finish(int status) {}
    };

    private final Session session;
    private final OpenDialog dialog;
    private final ServerTransaction transaction;
    private final NameAddress referTo;
    private final Timer undecided;

    /** @param dialog the one that its subscription would use */
    Referral(Session session, OpenDialog dialog, ServerTransaction transaction, NameAddress referTo) {
        this.session = session;
        this.dialog = dialog;
        this.transaction = transaction;
        this.referTo = referTo;
        this.undecided = session.stack
                .clock()
                .schedule(
                        session.stack.settings().decisionTime(),
                        () -> reject(Status.SERVER_INTERNAL_ERROR, Headers.NONE));
    }

    public SipRequest request() {
        return transaction.request();
    }

    public Endpoint source() {
        return transaction.source();
    }

    /** Of any scheme, and with whatever parameters and escaped headers the peer gave it. */
    public NameAddress referTo() {
        return referTo;
    }

    public Optional<NameAddress> referredBy() {
        return request().headers().address(HeaderNames.REFERRED_BY);
    }

    /** Whether it can still be accepted or rejected. */
    public boolean isPending() {
        return session.referrals().contains(this);
    }

    /**
     * Sends 202, and no NOTIFY yet.
     *
     * @return a silent subscription if the REFER had {@code Refer-Sub: false} (RFC 4488), or is no longer pending
     */
    public Subscription accept() {
        if (!settle()) {
            return SILENT;
        }
        Headers headers = request().headers();
        if (headers.parameterized(HeaderNames.REFER_SUB)
                .filter(value -> value.is("false"))
                .isPresent()) {
            transaction.respond(Status.ACCEPTED, dialog.contact().with(HeaderNames.REFER_SUB, "false"), Body.NONE);
            return SILENT;
        }
        transaction.respond(
                Status.ACCEPTED, headers.only(HeaderNames.RECORD_ROUTE).with(dialog.contact()), Body.NONE);
        return new Notifier(session.stack, dialog, request().cseq().number());
    }

    /** @param status 300 to 699 */
    public void reject(int status, Headers headers) {
        if (!Status.isFailure(status)) {
            throw new IllegalArgumentException(status + " is not a failure");
        }
        if (settle()) {
            transaction.refuse(Refusal.of(status, headers));
        }
    }

    private boolean settle() {
        undecided.cancel();
        return session.referrals().remove(this);
    }
}
