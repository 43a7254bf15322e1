package org.openmgcf.sip.transaction;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;

/** One request that we received, and the means to answer it. Any response after the final one is ignored. */
public abstract sealed class ServerTransaction permits InviteServerTransaction, NonInviteServerTransaction {
    final TransactionLayer layer;

    private final ServerKey key;
    private final SipRequest request;
    private final Endpoint source;
    private final String localTag;
    private final ReturnPath path;
    /** Its {@link MergeKey}, if it is the first copy of a request outside a dialog. */
    private @Nullable String merge;

    private Octets lastResponse = Octets.EMPTY;
    private Consumer<SipRequest> cancelListener = cancel -> {};

    ServerTransaction(TransactionLayer layer, ServerKey key, SipRequest request, Flow flow, String newTag) {
        this.layer = layer;
        this.key = key;
        this.request = request;
        this.source = flow.remote();
        this.localTag = request.to().tag().orElse(newTag);
        this.path = ReturnPath.of(request, flow, localTag);
    }

    public SipRequest request() {
        return request;
    }

    public Endpoint source() {
        return source;
    }

    /** The way back to the sender. */
    public Flow flow() {
        return path.flow();
    }

    /** The To tag of its responses. */
    public String localTag() {
        return localTag;
    }

    public void respond(int status) {
        respond(status, Headers.NONE, Body.NONE);
    }

    public void respond(int status, Headers headers, Body body) {
        SipResponse.Builder response = status == Status.TRYING ? trying() : path.response(status);
        respond(response.headers(headers).body(body).build());
    }

    /**
     * For a back-to-back user agent, which gives each fork behind it a To tag of its own.
     *
     * @param content the status line, the body, and the headers that are not repeated from the request
     */
    public void respondAs(String tag, SipResponse content) {
        respond(ReturnPath.of(request.headers(), request.topVia(), new Flow(flow().local(), source), tag)
                .response(content.status())
                .phrase(content.phrase())
                .headers(content.headers())
                .body(content.body())
                .build());
    }

    public void refuse(Refusal refusal) {
        respond(path.response(refusal));
    }

    /** The listener hears of a CANCEL that comes before an INVITE's final response. That CANCEL has had its 200. */
    public void whenCancelled(Consumer<SipRequest> listener) {
        cancelListener = listener;
    }

    /** Sends the last response again, if there is one. */
    public void repeatResponse() {
        if (hasResponded()) {
            // RFC 6026 7.1: a transport error changes nothing here, for the timers end the transaction anyway.
            layer.transport().send(path.flow(), lastResponse, () -> {});
        }
    }

    abstract void respond(SipResponse response);

    /** A retransmission of the request, or the ACK for an INVITE. */
    abstract void receive(SipRequest again);

    abstract void cancel(SipRequest cancel);

    boolean hasResponded() {
        return lastResponse.length() > 0;
    }

    void transmit(SipResponse response) {
        lastResponse = response.encode();
        repeatResponse();
    }

    void reportCancel(SipRequest cancel) {
        cancelListener.accept(cancel);
    }

    /** Lets go of the call, which the transaction may outlive by half a minute. */
    void forgetCancelListener() {
        cancelListener = cancel -> {};
    }

    boolean isFirstCopyAmong(Set<String> known) {
        String own = MergeKey.of(request);
        merge = known.add(own) ? own : null;
        return merge != null;
    }

    void terminate() {
        layer.remove(key, merge);
    }

    /** Leaves the rest of its time to {@link FinishedTransactions}. */
    void finish(boolean repeatsResponse) {
        layer.finish(key, merge, this, repeatsResponse ? lastResponse : Octets.EMPTY);
    }

    /** 100 makes no dialog, so it gets no new tag; and it repeats Timestamp (RFC 3261 8.2.6.1). */
    private SipResponse.Builder trying() {
        return SipResponse.builder(Status.TRYING)
                .headers(path.echoed().without(HeaderNames.TO))
                .headers(request.headers().only(HeaderNames.TO))
                .headers(request.headers().only("Timestamp"));
    }
}
