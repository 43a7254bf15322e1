package org.openmgcf.sip.session;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.InviteClientTransaction;
import org.openmgcf.sip.transaction.NoResponse;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transport.Flow;

/**
 * One try at the INVITE that opens an outgoing session. A confirmed session lets go of it, and its transaction keeps it
 * for as long as a further 2xx can come.
 */
final class OutgoingInvite implements ResponseListener {
    private static final int MAX_TRIES = 4;

    private final OutgoingSession session;
    private final InviteSeries series;
    private final Content content;
    private final int number;
    private final SipRequest request;
    private final Forks forks;
    private @Nullable Flow flow;
    private @Nullable InviteClientTransaction transaction;

    OutgoingInvite(OutgoingSession session, InviteSeries series, Uri requestUri, NameAddress to, Content content) {
        this(session, series, requestUri, to, content, 1);
    }

    private OutgoingInvite(
            OutgoingSession session, InviteSeries series, Uri requestUri, NameAddress to, Content content, int number) {
        this.session = session;
        this.series = series;
        this.content = content;
        this.number = number;
        Headers headers = content.headers().with(session.timer().interval().proposal());
        this.request = series.next(requestUri, to, headers, content.body());
        this.forks = new Forks(session, request);
    }

    /** The next try, with the session interval that is proposed now. */
    OutgoingInvite again() {
        return new OutgoingInvite(session, series, request.uri(), request.to(), content, number + 1);
    }

    void send(Flow way) {
        flow = way;
        transaction = session.stack.transactions().sendInvite(request, way, this);
    }

    void cancel(Headers headers) {
        Objects.requireNonNull(transaction).cancel(headers);
    }

    SipRequest request() {
        return request;
    }

    InviteSeries series() {
        return series;
    }

    Forks forks() {
        return forks;
    }

    Flow flow() {
        return Objects.requireNonNull(flow);
    }

    boolean isLastTry() {
        return number == MAX_TRIES;
    }

    @Override
    public void onResponse(SipResponse response) {
        session.onResponse(this, response);
    }

    @Override
    public void onNoResponse(NoResponse why) {
        session.onNoResponse(why);
    }
}
