package org.openmgcf.media.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.openmgcf.media.Codec;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.TelephoneEvent;

/** Turns the codecs of a call into what a device is asked for, and its answer into {@link LocalMedia}. */
public record CodecChoice(List<Codec> codecs) {

    /** A connection starts as audio if it may be audio; T.38 comes by a later switch. */
    public List<MediaFormat> formats() {
        List<Codec> audio = codecs.stream().filter(codec -> codec != Codec.T38).toList();
        return (audio.isEmpty() ? codecs : audio).stream().map(MediaFormat::of).toList();
    }

    /** One for each clock rate among the audio codecs. */
    public List<TelephoneEvent> telephoneEvents() {
        return codecs.stream()
                .filter(codec -> codec != Codec.T38 && codec != Codec.CLEARMODE)
                .map(TelephoneEvent::beside)
                .distinct()
                .toList();
    }

    /** Reads the device's own SDP. */
    public void readAnswer(String sdp, Consumer<LocalMedia> usable, Consumer<Refusal> unusable) {
        Optional<MediaDescription> answer = MediaDescription.parse(sdp);
        Optional<MediaAddress> address = answer.flatMap(MediaDescription::address);
        if (address.isEmpty()) {
            unusable.accept(new Refusal(MediaConnection.Failure.REFUSED, "the answer gives no RTP address and port"));
            return;
        }
        Predicate<Codec> answered =
                codec -> answer.orElseThrow().formatOf(codec).isPresent();
        if (codecs.stream().noneMatch(answered)) {
            unusable.accept(new Refusal(MediaConnection.Failure.UNSUPPORTED, "the answer has none of " + codecs));
            return;
        }
        usable.accept(new LocalMedia(
                address.get(),
                codecs.stream().filter(answered.or(Codec.T38::equals)).toList()));
    }

    /**
     * Reads the SDP, if any, with which the device answers a change.
     *
     * @param first the address that the IP party has been told, so that a device with another cannot serve it
     */
    public static void readChange(
            MediaAddress first, MediaFormat format, String sdp, Runnable usable, Consumer<Refusal> unusable) {
        MediaDescription.parse(sdp)
                .flatMap(answer -> objectionTo(answer, first, format))
                .map(objection -> new Refusal(MediaConnection.Failure.UNSUPPORTED, objection))
                .ifPresentOrElse(unusable, usable);
    }

    private static Optional<String> objectionTo(MediaDescription answer, MediaAddress first, MediaFormat format) {
        boolean listed = answer.formats().contains(format.name())
                || answer.formatOf(format.codec()).isPresent();
        if (!listed || answer.port().equals("0")) {
            return Optional.of("the device declined " + format.codec());
        }
        return answer.address()
                .filter(address -> !address.equals(first))
                .map(address -> "the device moved its side to " + address);
    }
}
