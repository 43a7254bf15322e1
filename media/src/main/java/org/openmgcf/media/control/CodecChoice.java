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

    /** The IP party has been told the first address, so a device that answers a change with another cannot serve it. */
    public static void requireSameAddress(MediaAddress first, String sdp, Runnable same, Consumer<Refusal> moved) {
        MediaDescription.parse(sdp)
                .flatMap(MediaDescription::address)
                .filter(address -> !address.equals(first))
                .ifPresentOrElse(
                        address -> moved.accept(new Refusal(
                                MediaConnection.Failure.UNSUPPORTED, "the device moved its side to " + address)),
                        same);
    }
}
