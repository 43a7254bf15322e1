package org.openmgcf.mgcf.call;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.circuit.CallListener;
import org.openmgcf.isup.circuit.CircuitCall;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaStream;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.trunk.Trunk;

/** A call's circuit with its media connection. Until a circuit is seized or taken, what it is told has no effect. */
public final class CircuitLeg {
    private static final int DISCARD_PORT = 9;

    private record Seizure(CircuitCall call, MediaConnection media) {}

    private final Trunk trunk;
    private final Bearer bearer;
    private final List<Codec> codecs;
    private @Nullable Seizure seizure;
    private @Nullable MediaStream joined;

    /** @param codecs those that can carry the bearer on this trunk, the most preferred first */
    public CircuitLeg(Trunk trunk, Bearer bearer, List<Codec> codecs) {
        this.trunk = trunk;
        this.bearer = bearer;
        this.codecs = codecs;
    }

    /** A leg on the same trunk, for a repeat attempt. */
    public CircuitLeg again() {
        return new CircuitLeg(trunk, bearer, codecs);
    }

    /** Sends the IAM, and tells whether the trunk had a circuit for it. */
    boolean seize(IsupMessage iam, CallListener listener) {
        Optional<CircuitCall> call = trunk.circuits().seize(iam, listener);
        call.ifPresent(this::take);
        return call.isPresent();
    }

    public void take(CircuitCall call) {
        seizure = new Seizure(call, trunk.media().connect(call.cic().value()));
    }

    public Trunk trunk() {
        return trunk;
    }

    public Bearer bearer() {
        return bearer;
    }

    public List<Codec> codecs() {
        return codecs;
    }

    public Optional<Cic> cic() {
        return seized().map(held -> held.call().cic());
    }

    public CircuitCall.Phase phase() {
        return seized().map(held -> held.call().phase()).orElse(CircuitCall.Phase.AWAITING_ACM);
    }

    public boolean isAnswered() {
        return phase() == CircuitCall.Phase.ANSWERED;
    }

    /** An SDP answer may be due before there is a circuit. It then names the discard port, and an UPDATE follows. */
    public MediaAddress mediaAddress() {
        return seized().map(held -> held.media().localAddress())
                .orElseGet(() -> new MediaAddress(trunk.config().media().host(), DISCARD_PORT));
    }

    /** @return false if Q.764 does not allow the message now */
    public boolean send(IsupMessage message) {
        return seizure != null && seizure.call().send(message);
    }

    void join(MediaStream stream) {
        joined = stream;
        seized().ifPresent(held -> held.media().join(stream));
    }

    /** Cuts off whoever it was joined to, while there is nobody to take their place. */
    void mute() {
        if (joined != null) {
            join(joined.muted());
        }
    }

    void playRingingTone() {
        seized().filter(held -> bearer.carriesTones())
                .ifPresent(held -> held.media().playRingingTone());
    }

    /** Sends REL, unless the far end has released first. */
    void release(CauseIndicators cause) {
        disconnectMedia();
        seized().ifPresent(held -> held.call().release(cause));
    }

    void disconnectMedia() {
        seized().ifPresent(held -> held.media().close());
    }

    private Optional<Seizure> seized() {
        return Optional.ofNullable(seizure);
    }
}
