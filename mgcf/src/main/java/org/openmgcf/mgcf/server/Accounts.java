package org.openmgcf.mgcf.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openmgcf.appserver.b2bua.Call;
import org.openmgcf.appserver.b2bua.Ending;
import org.openmgcf.appserver.transfer.CallListener;
import org.openmgcf.appserver.transfer.ServedCall;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.config.ServerConfig;
import org.openmgcf.mgcf.mapping.CauseMapping;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.record.ServerFacts;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.mgcf.record.TransferLink;
import org.openmgcf.mgcf.trace.CallLog;
import org.openmgcf.mgcf.trace.CallSummary;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;

/** Writes a record for each of the transfer server's calls, and shows them to the tracer. */
final class Accounts implements CallListener {
    private final CallContext gateway;
    private final ServerPeers peers;
    private final Consumer<CallRecord> records;
    private final Optional<CallLog> log;

    Accounts(CallContext gateway, ServerPeers peers, Consumer<CallRecord> records, Optional<CallLog> log) {
        this.gateway = gateway;
        this.peers = peers;
        this.records = records;
        this.log = log;
    }

    @Override
    public void onStarted(ServedCall served) {
        Call call = served.call();
        log.ifPresent(kept -> kept.onServerCall(
                () -> summaryOf(served, Optional.empty()),
                call.callIds(),
                clearing -> call.clear(clearing.cause().cause().value(), clearing.detail())));
    }

    @Override
    public void onEnded(ServedCall served, Ending ending) {
        Call call = served.call();
        var end = new CallSummary.End(gateway.environment().clock().now(), clearingOf(call, ending));
        CallSummary summary = summaryOf(served, Optional.of(end));
        log.ifPresent(kept -> kept.onServerCallEnded(summary));
        records.accept(new CallRecord(
                served.id(),
                served.chargingId().map(PlainText::shortened).orElse(CallRecord.NONE),
                Side.SIP,
                summary.peer().orElse(CallRecord.NONE),
                CallRecord.NONE,
                Optional.empty(),
                summary.calling(),
                summary.called(),
                call.started(),
                call.alerted(),
                call.answered(),
                end.time(),
                end.clearing(),
                served.startedBy().map(link -> new TransferLink(link.id(), link.transferor())),
                served.endedBy().map(link -> new TransferLink(link.id(), link.transferor())),
                summary.server()));
    }

    private CallSummary summaryOf(ServedCall served, Optional<CallSummary.End> end) {
        Call call = served.call();
        var calling =
                new Party(PhoneNumber.parse(served.calling()), call.calling().restricted());
        var called = new Party(PhoneNumber.parse(served.called()), false);
        var facts = new ServerFacts(
                served.calling(),
                served.called(),
                served.servedUser(),
                served.charged(),
                served.startedBy().map(link -> link.initialCalling()),
                served.startedBy().map(link -> link.initialCalled()));
        return new CallSummary(
                served.id(),
                Side.SIP,
                peers.at(call.source()).map(ServerConfig.Peer::name),
                Optional.empty(),
                List.of(),
                calling,
                called,
                Stream.concat(calling.number().stream(), called.number().stream())
                        .toList(),
                call.started(),
                call.answered(),
                end,
                Optional.of(facts));
    }

    /** The cause is the one that the gateway would give an exchange, so that both roles' failures sort alike. */
    private Clearing clearingOf(Call call, Ending ending) {
        CauseMapping causes = gateway.config().causes();
        Headers reason = Headers.NONE.withEach(
                HeaderNames.REASON, ending.cause().map(Reason::q850).stream().toList());
        CauseIndicators cause = call.answered().isPresent() || ending.by() == Ending.By.CALLER
                ? causes.causeForBye(reason)
                : causes.causeFor(ending.status(), reason);
        return new Clearing(
                ending.by() == Ending.By.SERVER ? Side.GATEWAY : Side.SIP, cause, ending.status(), ending.detail());
    }
}
