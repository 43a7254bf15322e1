package org.openmgcf.mgcf.call;

import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.mgcf.record.TransferLink;
import org.openmgcf.sip.header.Parameters;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;

/** A SIP leg's charging data (RFC 7315 4.6), which becomes its call record. */
public final class LegAccount {
    private static final String CHARGING_VECTOR = "P-Charging-Vector";
    private static final String ICID = "icid-value";
    private static final String ORIGINATING_OPERATOR = "orig-ioi";
    private static final int MAX_ID_LENGTH = 256;

    private final Call call;
    private final String peer;
    private final Side origin;
    private final Party calling;
    private final Party called;
    private final Instant started;
    private final String chargingId;
    private final Optional<String> originatingOperator;
    private @Nullable Instant alerted;
    private @Nullable Instant answered;
    private @Nullable TransferLink startedBy;
    private @Nullable TransferLink endedBy;

    private LegAccount(
            Call call,
            String peer,
            Side origin,
            Party calling,
            Party called,
            String chargingId,
            Optional<String> originatingOperator) {
        this.call = call;
        this.peer = peer;
        this.origin = origin;
        this.calling = calling;
        this.called = called;
        this.chargingId = chargingId;
        this.originatingOperator = originatingOperator;
        this.started = now();
        call.context().calls().legOpened(peer);
    }

    static LegAccount incoming(Call call, String peer, Party caller, Headers invite) {
        Parameters received = Parameters.parse(invite.first(CHARGING_VECTOR).orElse(""));
        String id = received.get(ICID).filter(LegAccount::isUsable).orElseGet(() -> newId(call));
        Optional<String> operator = received.get(ORIGINATING_OPERATOR).filter(LegAccount::isUsable);
        return new LegAccount(call, peer, Side.SIP, caller, call.telephoneUser().asserted(), id, operator);
    }

    static LegAccount outgoing(Call call, String peer, Party called) {
        return new LegAccount(
                call, peer, Side.ISUP, call.telephoneUser().asserted(), called, newId(call), Optional.of(domain(call)));
    }

    public String chargingId() {
        return chargingId;
    }

    public Party calling() {
        return calling;
    }

    public Party called() {
        return called;
    }

    public Optional<Instant> answerTime() {
        return Optional.ofNullable(answered);
    }

    public void startedBy(TransferLink transfer) {
        startedBy = transfer;
    }

    /** @param transfer null if the transfer has failed and the leg goes on */
    public void endedBy(@Nullable TransferLink transfer) {
        endedBy = transfer;
    }

    /** For our INVITE, or for our responses to the peer's. */
    Headers chargingVector() {
        Parameters vector = Parameters.NONE.with(ICID, chargingId);
        if (originatingOperator.isPresent()) {
            vector = vector.with(ORIGINATING_OPERATOR, originatingOperator.get());
        }
        if (origin == Side.SIP) {
            vector = vector.with("term-ioi", domain(call));
        }
        return Headers.of(CHARGING_VECTOR, vector.toString().substring(";".length()));
    }

    void progressed(int status) {
        if (status == Status.RINGING && alerted == null) {
            alerted = now();
        }
    }

    void answered() {
        answered = now();
    }

    void close(Clearing clearing) {
        call.context().calls().legClosed(peer);
        CircuitLeg circuit = call.circuit();
        var record = new CallRecord(
                call.id(),
                chargingId(),
                origin,
                peer,
                circuit.trunk().name(),
                circuit.cic(),
                calling,
                called,
                started,
                Optional.ofNullable(alerted),
                Optional.ofNullable(answered),
                now(),
                clearing,
                Optional.ofNullable(startedBy),
                Optional.ofNullable(endedBy),
                Optional.empty());
        call.context().records().accept(record);
    }

    private Instant now() {
        return call.context().environment().clock().now();
    }

    private static boolean isUsable(String id) {
        return !id.isEmpty() && id.length() <= MAX_ID_LENGTH;
    }

    private static String domain(Call call) {
        return call.context().config().sip().domain();
    }

    private static String newId(Call call) {
        var id = new byte[12];
        call.context().environment().random().nextBytes(id);
        return HexFormat.of().formatHex(id);
    }
}
