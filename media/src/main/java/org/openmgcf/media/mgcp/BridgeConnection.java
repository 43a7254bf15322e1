package org.openmgcf.media.mgcp;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openmgcf.media.Codec;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.control.CodecChoice;
import org.openmgcf.media.control.MediaDescription;
import org.openmgcf.media.control.Refusal;
import org.openmgcf.media.mgcp.MgcpMessage.Command;

/**
 * Two connections on a bridge's endpoint, with the same codec: one to the IP party and one to the circuit's fixed RTP
 * address. Each direction is cut where it would leave the bridge, because osmo-mgw refuses the mode {@code inactive}
 * and relays what a {@code sendonly} connection receives.
 */
final class BridgeConnection implements MgcpConnection {
    private static final int PARTY = 0;
    private static final int CIRCUIT = 1;

    private final MgcpCall call;
    private final Optional<EndpointPool> pool;
    private final MediaAddress circuit;
    private final List<Codec> carried;
    private final boolean telephoneEvents;
    private Optional<LocalMedia> local = Optional.empty();
    private String circuitMode = mode(false);

    /** @param pool present if the device chooses the endpoint */
    BridgeConnection(
            MgcpCall call,
            Optional<EndpointPool> pool,
            MediaAddress circuit,
            List<Codec> carried,
            boolean telephoneEvents) {
        this.call = call;
        this.pool = pool;
        this.circuit = circuit;
        this.carried = carried;
        this.telephoneEvents = telephoneEvents;
    }

    @Override
    public MgcpCall call() {
        return call;
    }

    @Override
    public void create(List<Codec> codecs, Consumer<LocalMedia> created, Consumer<Refusal> failed) {
        // Only one is asked for: osmo-mgw takes a list for the name of a single codec.
        Optional<Codec> codec = codecs.stream().filter(carried::contains).findFirst();
        if (codec.isEmpty()) {
            failed.accept(cannotTranscode(codecs));
            return;
        }
        var choice = new CodecChoice(List.of(codec.get()));
        Consumer<String> onPartySide =
                sdp -> choice.readAnswer(sdp, media -> createCircuitSide(media, created, failed), failed);
        Consumer<Runnable> createPartySide = onAnswer -> call.create(
                crcx -> crcx.with("L", options(codec.get())).with("M", mode(false)),
                sdp -> {
                    onAnswer.run();
                    onPartySide.accept(sdp);
                },
                failed);
        pool.ifPresentOrElse(shared -> shared.enter(call, createPartySide), () -> createPartySide.accept(() -> {}));
    }

    private void createCircuitSide(LocalMedia media, Consumer<LocalMedia> created, Consumer<Refusal> failed) {
        local = Optional.of(media);
        call.create(
                crcx -> toCircuit(crcx.with("L", options(media.codecs().get(0))), circuitMode),
                sdp -> created.accept(media),
                failed);
    }

    @Override
    public void join(MediaStream stream, Runnable done, Consumer<Refusal> failed) {
        LocalMedia media = local.orElseThrow();
        Codec codec = stream.format().codec();
        if (!media.codecs().contains(codec)) {
            failed.accept(cannotTranscode(List.of(codec)));
            return;
        }
        Runnable next = () -> setCircuitMode(mode(stream.receives()), done, failed);
        call.modify(
                PARTY,
                mdcx -> MgcpCall.withRemote(
                        mdcx.with("L", options(codec)).with("M", mode(stream.sends())),
                        MediaDescription.of(stream.remote(), stream)),
                sdp -> CodecChoice.readChange(media.address(), stream.format(), sdp, next, failed),
                failed);
    }

    private void setCircuitMode(String mode, Runnable done, Consumer<Refusal> failed) {
        if (mode.equals(circuitMode)) {
            done.run();
        } else {
            circuitMode = mode;
            call.modify(CIRCUIT, mdcx -> toCircuit(mdcx, mode), sdp -> done.run(), failed);
        }
    }

    /** A bridge has no tones. */
    @Override
    public void ring(boolean on, Runnable done, Consumer<Refusal> failed) {
        done.run();
    }

    @Override
    public void loop(boolean on, Runnable done, Consumer<Refusal> failed) {
        call.modify(CIRCUIT, mdcx -> toCircuit(mdcx, on ? "loopback" : circuitMode), sdp -> done.run(), failed);
    }

    @Override
    public void audit(Runnable done, Consumer<Refusal> lost) {
        // osmo-mgw says 400 of an endpoint without connections, where others mean a passing fault.
        call.audit(
                CIRCUIT,
                this::withCircuitAddress,
                response -> MgcpCall.isGone(response) || response.code() == 400,
                done,
                lost);
    }

    @Override
    public void delete(Runnable done, Consumer<Refusal> failed) {
        Runnable deleted = () -> {
            leavePool();
            done.run();
        };
        if (call.hasBegun()) {
            call.delete(deleted, failed);
        } else {
            deleted.run();
        }
    }

    @Override
    public void abandon() {
        call.abandon();
        leavePool();
    }

    private Command toCircuit(Command command, String mode) {
        return withCircuitAddress(command.with("M", mode));
    }

    /** In every command on that side: without SDP, osmo-mgw forgets its payload types. */
    private Command withCircuitAddress(Command command) {
        var choice = new CodecChoice(local.orElseThrow().codecs());
        return MgcpCall.withRemote(
                command,
                MediaDescription.of(circuit, choice.formats(), telephoneEvents ? choice.telephoneEvents() : List.of()));
    }

    private void leavePool() {
        pool.ifPresent(shared -> shared.leave(call));
    }

    private static Refusal cannotTranscode(List<Codec> codecs) {
        return new Refusal(
                MediaConnection.Failure.UNSUPPORTED, "an RTP bridge cannot convert the circuit's codec to " + codecs);
    }

    private static String options(Codec codec) {
        return "p:20, a:" + codec.encodingName();
    }

    private static String mode(boolean sends) {
        return sends ? "sendrecv" : "recvonly";
    }
}
