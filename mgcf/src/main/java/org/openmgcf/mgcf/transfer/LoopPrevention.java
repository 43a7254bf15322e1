package org.openmgcf.mgcf.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Timer;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CallTransferReference;
import org.openmgcf.isup.parameter.LoopPreventionIndicators;
import org.openmgcf.isup.parameter.MessageCompatibilityInformation;
import org.openmgcf.isup.parameter.ParameterCompatibilityInformation;
import org.openmgcf.isup.parameter.ParameterType;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.sip.message.SipRequest;

/** LOP on one circuit (Q.732.7 7.5.2): it answers the exchange's requests, and asks before we join two circuits. */
final class LoopPrevention implements Service {
    private static final int REFERENCES = 256;

    private final Call call;
    private final Map<String, LoopPrevention> inviting;
    private @Nullable Check check;

    LoopPrevention(Call call, Map<String, LoopPrevention> inviting) {
        this.call = call;
        this.inviting = inviting;
    }

    /** This leg's INVITE may come back to replace a dialog of another circuit. */
    void expectBack(SipLeg leg) {
        inviting.put(leg.session().callId(), this);
    }

    void stopExpecting(SipLeg leg) {
        inviting.remove(leg.session().callId());
    }

    /** Gives the objection to the transfer, or none: at once unless the INVITE is our own and a trunk wants LOP. */
    void check(SipRequest replacing, Consumer<Optional<String>> verdict) {
        LoopPrevention other = inviting.get(replacing.callId());
        if (other == null
                || check != null
                || other.check != null
                || !call.circuit().isAnswered()
                || !(isWanted() || other.isWanted())) {
            verdict.accept(Optional.empty());
        } else {
            new Check(List.of(this, other), verdict).start();
        }
    }

    /** A check that the other circuit began goes on, because that circuit waits for the verdict. */
    void stopChecking() {
        if (check != null && check.circuits.get(0).equals(this)) {
            check.stop();
        }
    }

    @Override
    public void onCircuitMessage(IsupMessage message) {
        Optional<LoopPreventionIndicators> indicators = message.find(LoopPreventionIndicators.class);
        Optional<CallTransferReference> reference = message.find(CallTransferReference.class);
        if (message.type() != MessageType.LOP || indicators.isEmpty() || reference.isEmpty()) {
            return;
        }
        if (check != null && check.reference.equals(reference.get())) {
            check.hear(this, indicators.get());
        } else if (!indicators.get().response() && !call.sip().peer().relaysIsup()) {
            // Q.732.7 7.7: nobody can tell where the call leads beyond a SIP network. SIP-I passes the question on.
            send(
                    reference.get(),
                    check == null
                            ? LoopPreventionIndicators.INSUFFICIENT_INFORMATION
                            : LoopPreventionIndicators.SIMULTANEOUS_TRANSFER);
        }
    }

    private boolean isWanted() {
        return call.circuit().trunk().config().transfer().preventsLoops();
    }

    private void send(CallTransferReference reference, LoopPreventionIndicators indicators) {
        call.circuit()
                .send(IsupMessage.of(
                        MessageType.LOP,
                        reference,
                        indicators,
                        MessageCompatibilityInformation.DISCARD_MESSAGE,
                        ParameterCompatibilityInformation.discarding(
                                ParameterType.CALL_TRANSFER_REFERENCE, ParameterType.LOOP_PREVENTION_INDICATORS)));
    }

    /** One request on both circuits. The transfer goes ahead unless something speaks against it. */
    private final class Check {
        private final CallTransferReference reference =
                CallTransferReference.of(call.context().environment().random().nextInt(REFERENCES));
        private final List<LoopPrevention> circuits;
        private final List<LoopPrevention> awaited;
        private final Consumer<Optional<String>> verdict;
        private Timer timer = Timer.NONE;

        Check(List<LoopPrevention> circuits, Consumer<Optional<String>> verdict) {
            this.circuits = circuits;
            this.awaited = new ArrayList<>(circuits);
            this.verdict = verdict;
        }

        void start() {
            timer = call.context()
                    .environment()
                    .clock()
                    .schedule(call.context().timer(CallTimer.T_ECT), () -> end(Optional.empty()));
            for (LoopPrevention circuit : circuits) {
                circuit.check = this;
                circuit.send(reference, LoopPreventionIndicators.REQUEST);
            }
        }

        void hear(LoopPrevention circuit, LoopPreventionIndicators indicators) {
            awaited.remove(circuit);
            if (!indicators.response()) {
                end(Optional.of("joining the two circuits would close a loop"));
            } else if (indicators.result() == LoopPreventionIndicators.Result.SIMULTANEOUS_TRANSFER) {
                end(Optional.of("an exchange is transferring the call at the same time"));
            } else if (indicators.result() == LoopPreventionIndicators.Result.NO_LOOP_EXISTS || awaited.isEmpty()) {
                end(Optional.empty());
            }
        }

        void stop() {
            timer.cancel();
            circuits.forEach(circuit -> circuit.check = null);
        }

        private void end(Optional<String> objection) {
            stop();
            verdict.accept(objection);
        }
    }
}
