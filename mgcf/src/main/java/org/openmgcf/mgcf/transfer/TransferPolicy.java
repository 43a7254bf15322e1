package org.openmgcf.mgcf.transfer;

import java.util.Optional;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.config.PeerTransfer;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/** Whether one call may be transferred. An objection is the reason in words, and leads to 403. */
final class TransferPolicy {
    private final Call call;
    private int transfers;

    TransferPolicy(Call call) {
        this.call = call;
    }

    void countTransfer() {
        transfers++;
    }

    Optional<String> objectionToRefer(PeerTransfer peer, Optional<PhoneNumber> target) {
        if (!call.circuit().isAnswered()) {
            return Optional.of("the call is not answered yet");
        }
        if (target.filter(number -> isBarred(number, peer)).isPresent()) {
            return Optional.of("the target is barred");
        }
        return objectionToReplacement(peer);
    }

    Optional<String> objectionToReplacement(PeerTransfer peer) {
        if (call.isEmergency()) {
            return Optional.of("an emergency call cannot be transferred");
        }
        return transfers >= peer.limit() ? Optional.of("the call has been transferred too often") : Optional.empty();
    }

    // Digits that we could not place may still be read as E.164 further on.
    private static boolean isBarred(PhoneNumber number, PeerTransfer peer) {
        return peer.barred().stream()
                .anyMatch(prefix -> number.startsWith(prefix) || ("+" + number.digits()).startsWith(prefix));
    }
}
