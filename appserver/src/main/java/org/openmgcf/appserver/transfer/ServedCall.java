package org.openmgcf.appserver.transfer;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.openmgcf.appserver.b2bua.Call;
import org.openmgcf.appserver.b2bua.Leg;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.sip.header.Parameters;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A call, with what the transfer service knows of it. Addresses are as {@link Numbering#addressOf} writes them. */
public final class ServedCall {
    /**
     * How a call came about.
     *
     * @param transfer the transfer that made it
     * @param charged who pays for it
     */
    record Origin(SessionCase sessionCase, Headers headers, Optional<TransferLink> transfer, Optional<String> charged) {
        /** Of a call that goes nowhere. */
        static Origin unserved(SessionCase sessionCase, SipRequest invite) {
            return new Origin(sessionCase, invite.headers(), Optional.empty(), Optional.empty());
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(ServedCall.class);

    private final long id;
    private final Call call;
    private final SessionCase sessionCase;
    private final Optional<String> chargingId;
    private final Optional<TransferLink> startedBy;
    private final Optional<String> charged;
    private final String calling;
    private final String called;
    private final Optional<String> servedUser;
    private final boolean emergency;
    private final Set<Leg> refusingRefer = new HashSet<>();
    private Optional<TransferLink> endedBy = Optional.empty();
    private boolean transferred;
    private Optional<Transfer> awaitedBy = Optional.empty();
    private Optional<Transfer> pending = Optional.empty();

    ServedCall(long id, Call call, Origin origin, TransferSettings settings) {
        Numbering numbering = settings.numbering();
        this.id = id;
        this.call = call;
        this.sessionCase = origin.sessionCase();
        this.chargingId = origin.headers()
                .first("P-Charging-Vector")
                .flatMap(vector -> Parameters.parse(vector).get("icid-value"));
        this.startedBy = origin.transfer();
        this.charged = origin.charged();
        this.calling = numbering.addressOf(call.calling().address());
        this.called = numbering.addressOf(call.called());
        this.servedUser = sessionCase.user().map(numbering::addressOf);
        // RFC 7090: a call back from the emergency centre is protected like the call to it.
        this.emergency =
                numbering.isEmergency(call.called()) || origin.headers().lists("Priority", "psap-callback");
    }

    public long id() {
        return id;
    }

    public Call call() {
        return call;
    }

    public String calling() {
        return calling;
    }

    public String called() {
        return called;
    }

    /** The user that P-Served-User named. */
    public Optional<String> servedUser() {
        return servedUser;
    }

    /** The icid of P-Charging-Vector. */
    public Optional<String> chargingId() {
        return chargingId;
    }

    /** Who pays for this call (annex C). Nobody, for a transferee's new call if it did not make the old one. */
    public Optional<String> charged() {
        return charged;
    }

    /** The transfer that made this call. */
    public Optional<TransferLink> startedBy() {
        return startedBy;
    }

    /** The transfer that has taken a party away from this call, or is doing so. */
    public Optional<TransferLink> endedBy() {
        return endedBy;
    }

    boolean isEmergency() {
        return emergency;
    }

    boolean isCaller(Leg leg) {
        return call.caller().equals(Optional.of(leg));
    }

    Optional<ServedUser> userAt(Leg leg, TransferSettings settings) {
        return sessionCase.userAt(isCaller(leg), leg.party(), settings);
    }

    boolean isInvokedFor(Leg leg) {
        return sessionCase.names(isCaller(leg));
    }

    /** Whether a transfer of ours has made it (4.6.10.1). */
    boolean isTransferred() {
        return transferred;
    }

    /** The transfer is told of the answer or the failure. */
    void beMadeBy(Transfer transfer) {
        transferred = true;
        awaitedBy = Optional.of(transfer);
    }

    /** Gives that transfer once, so that a call which is transferred again and again keeps no chain of them. */
    Optional<Transfer> takeAwaitingTransfer() {
        Optional<Transfer> taken = awaitedBy;
        awaitedBy = Optional.empty();
        return taken;
    }

    /** The transfer of this call that has no outcome yet. */
    Optional<Transfer> pending() {
        return pending;
    }

    void setPending(Optional<Transfer> transfer) {
        pending = transfer;
    }

    void setEndedBy(Optional<TransferLink> link) {
        endedBy = link;
    }

    boolean hasRefusedRefer(Leg leg) {
        return refusingRefer.contains(leg);
    }

    void noteRefusal(Leg leg) {
        refusingRefer.add(leg);
    }

    void log(String event) {
        LOG.info("Transfer server, call {}: {}", id, PlainText.of(event));
    }
}
