package org.openmgcf.mgcf.call;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.bicc.bearer.Digit;
import org.openmgcf.core.Lists;
import org.openmgcf.isup.circuit.CallListener;
import org.openmgcf.isup.circuit.CircuitCall;
import org.openmgcf.isup.circuit.Release;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.media.Codec;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.openmgcf.mgcf.bearer.BiccConnection;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.negotiation.Negotiation;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.trunk.Trunk;
import org.openmgcf.sip.sdp.MediaDescription;

/**
 * A call's circuit with its media connection. Until a circuit is seized or taken, what it is told has no effect. While
 * the media gateway is choosing its address, or a BICC bearer is being set up, the exchange's messages wait here,
 * because most of them lead to SDP.
 */
public final class CircuitLeg {

    /** Hears what happens to a leg. */
    public interface Owner {
        /** Any message of the call but its IAM and REL. */
        void onMessage(IsupMessage message);

        /** The media gateway, which was slow to, has given its address. */
        void onMediaReady();

        void onMediaFailed(Clearing clearing);

        void onReleased(Release release);

        /** A BICC bearer has changed what {@link CircuitLeg#codecs} says. */
        default void onCodecsChanged() {}

        /** A key that a BICC exchange has sent beside the audio. */
        default void onDigit(Digit digit) {}

        /** Whether messages go on to another exchange as they are. */
        default boolean passesOn() {
            return false;
        }
    }

    private static final int DISCARD_PORT = 9;
    private static final int MAX_WAITING = 32;

    private final Trunk trunk;

    private final Events events = new Events();
    private List<IsupMessage> waiting = List.of();
    private Bearer bearer;
    private List<Codec> codecs;
    private @Nullable Owner owner;
    private @Nullable CircuitCall circuit;
    private @Nullable MediaConnection media;
    private Optional<BiccConnection> bicc = Optional.empty();
    private @Nullable MediaStream joined;

    /** @param codecs those that can carry the bearer on this trunk, the most preferred first */
    public CircuitLeg(Trunk trunk, Bearer bearer, List<Codec> codecs) {
        this.trunk = trunk;
        this.bearer = trunk.signalledAs(bearer);
        this.codecs = trunk.codecsFor(this.bearer, codecs);
    }

    /** A leg on the same trunk, for a repeat attempt. */
    public CircuitLeg again() {
        return new CircuitLeg(trunk, bearer, codecs);
    }

    /** Sends the IAM and asks for media, and tells whether the trunk had a circuit. */
    boolean seize(IsupMessage iam, Optional<List<MediaDescription>> offer) {
        if (!trunk.isBicc()) {
            circuit = trunk.circuits().seize(iam, events).orElse(null);
        } else if (trunk.media().isAvailable()) {
            List<MediaFormat> offered = offer.map(sections -> Negotiation.formatsIn(sections, codecs))
                    .orElse(List.of());
            trunk.circuits().reserve(iam, events).ifPresent(reserved -> takeBicc(reserved, iam, offered));
        }
        connectMedia();
        return circuit != null;
    }

    /** Takes the exchange's call. It has no media until {@link #connectMedia}. */
    public CallListener take(CircuitCall call, IsupMessage iam) {
        circuit = call;
        if (trunk.isBicc()) {
            takeBicc(call, iam, List.of());
        }
        return events;
    }

    public void handTo(Owner next) {
        owner = next;
    }

    public void connectMedia() {
        bicc.ifPresent(BiccConnection::start);
        if (circuit != null && media == null) {
            media = trunk.media().connect(circuit.cic().value(), codecs, events);
        }
    }

    public boolean awaitsMedia() {
        return media != null && media.local().isEmpty();
    }

    public Trunk trunk() {
        return trunk;
    }

    public Bearer bearer() {
        return bearer;
    }

    /** Once the media gateway has answered, only those that it can serve. */
    public List<Codec> codecs() {
        return connection()
                .flatMap(MediaConnection::local)
                .map(LocalMedia::codecs)
                .filter(served -> !served.equals(codecs))
                .map(served -> served.stream().filter(codecs::contains).toList())
                .orElse(codecs);
    }

    /** What a BICC bearer asks of its codecs, such as AMR's modes. Empty on a circuit. */
    List<MediaFormat> bearerFormats() {
        return bicc.map(BiccConnection::formats).orElse(List.of());
    }

    public Optional<Cic> cic() {
        return Optional.ofNullable(circuit).map(CircuitCall::cic);
    }

    public CircuitCall.Phase phase() {
        return circuit == null ? CircuitCall.Phase.AWAITING_ACM : circuit.phase();
    }

    public boolean isAnswered() {
        return phase() == CircuitCall.Phase.ANSWERED;
    }

    /** An SDP answer may be due before there is a circuit. It then names the discard port, and an UPDATE follows. */
    public MediaAddress mediaAddress() {
        return connection()
                .flatMap(MediaConnection::local)
                .map(LocalMedia::address)
                .orElseGet(() -> new MediaAddress(trunk.config().mediaHost(), DISCARD_PORT));
    }

    /** @return false if Q.764 does not allow the message now */
    public boolean send(IsupMessage message) {
        boolean sent = bicc.isPresent() ? bicc.get().send(message) : circuit != null && circuit.send(message);
        if (sent && message.type().isAnswer()) {
            rejoin();
        }
        return sent;
    }

    /** Beside the audio, which only BICC can. */
    public void sendDigit(Digit digit) {
        bicc.ifPresent(connection -> connection.sendDigit(digit));
    }

    void onOfferRefused() {
        bicc.ifPresent(BiccConnection::onOfferRefused);
    }

    public void loopBackUntilCot() {
        connectMedia();
        connection().ifPresent(connection -> connection.loopBack(true));
    }

    /** Sends REL, unless the far end has released first. */
    public void release(IsupMessage rel) {
        disconnectMedia();
        if (circuit != null) {
            circuit.release(
                    rel.require(CauseIndicators.class), rel.optionalParameters().toArray(Parameter[]::new));
        }
    }

    /** It stays as it is if the media gateway has no codec for the narrower bearer. */
    void narrowTo(Bearer used) {
        List<Codec> left = used.codecsAmong(codecs(), Optional.empty());
        if (!left.isEmpty()) {
            bearer = used;
            codecs = left;
        }
    }

    /** Q.764 2.1.1.1: until the answer, audio passes only towards the caller, so that nobody talks for free. */
    void join(MediaStream stream) {
        joined = stream;
        if (circuit != null && media != null) {
            media.join(isAnswered() ? stream : stream.limitedTo(circuit.isOutgoing(), !circuit.isOutgoing()));
        }
    }

    /** Cuts off whoever it was joined to, while there is nobody to take their place. */
    void mute() {
        if (joined != null) {
            join(joined.limitedTo(false, false));
        }
    }

    void playRingingTone() {
        connection().filter(connection -> bearer.carriesTones()).ifPresent(MediaConnection::playRingingTone);
    }

    void disconnectMedia() {
        waiting = List.of();
        connection().ifPresent(MediaConnection::close);
    }

    private void takeBicc(CircuitCall call, IsupMessage iam, List<MediaFormat> offered) {
        circuit = call;
        bicc = Optional.of(new BiccConnection(trunk, call, iam, offered, events));
        media = bicc.get();
    }

    private void rejoin() {
        if (joined != null) {
            join(joined);
        }
    }

    private Optional<MediaConnection> connection() {
        return Optional.ofNullable(media);
    }

    private Owner owner() {
        if (owner == null) {
            throw new IllegalStateException("The leg has no owner");
        }
        return owner;
    }

    private final class Events implements CallListener, BiccConnection.Leg {
        @Override
        public void onProgress(IsupMessage message) {
            onMessage(message);
        }

        @Override
        public void onAnswer(IsupMessage message) {
            rejoin();
            onMessage(message);
        }

        @Override
        public void onMessage(IsupMessage message) {
            bicc.map(connection -> connection.receive(message))
                    .orElse(Optional.of(message))
                    .ifPresent(this::pass);
        }

        private void pass(IsupMessage message) {
            if (message.type() == MessageType.COT) {
                connection().ifPresent(connection -> connection.loopBack(false));
            }
            if (!awaitsMedia()) {
                owner().onMessage(message);
            } else if (waiting.size() < MAX_WAITING) {
                waiting = Lists.plus(waiting, message);
            } else {
                onFailed(MediaConnection.Failure.TIMED_OUT, "too many messages came before it answered");
            }
        }

        @Override
        public void onReleased(Release release) {
            owner().onReleased(release);
        }

        @Override
        public boolean passesOn() {
            return owner().passesOn();
        }

        @Override
        public void onReady() {
            owner().onMediaReady();
            while (!waiting.isEmpty()) {
                IsupMessage next = waiting.get(0);
                waiting = Lists.minus(waiting, next);
                owner().onMessage(next);
            }
        }

        @Override
        public List<Codec> allowedCodecs() {
            return codecs;
        }

        @Override
        public void onCodecsChanged() {
            owner().onCodecsChanged();
        }

        @Override
        public void onDigitFromExchange(Digit digit) {
            owner().onDigit(digit);
        }

        @Override
        public void onBearerFailed(Clearing clearing) {
            owner().onMediaFailed(clearing);
        }

        @Override
        public void onFailed(MediaConnection.Failure failure, String detail) {
            owner().onMediaFailed(Clearings.of(failure, detail));
        }
    }
}
