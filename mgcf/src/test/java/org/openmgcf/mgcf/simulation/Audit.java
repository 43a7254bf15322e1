package org.openmgcf.mgcf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.PresentedNumber;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Side;

/** Reads all that the gateway sends, for restricted numbers that are shown and for legs that need a record. */
final class Audit {
    private record Leg(Side origin, String chargingId) {}

    private final Set<Leg> legs = new HashSet<>();
    private final List<CallRecord> records = new ArrayList<>();
    private long calls;

    void onSent(Text message) {
        if (message.text().contains(World.RESTRICTED)) {
            assertThat(message.header("From") + message.header("To") + message.header("Referred-By"))
                    .as("what the far user is shown")
                    .doesNotContain(World.RESTRICTED);
            assertThat(message.header("Privacy")).as("Privacy").isEqualTo("id");
        }
        noteLeg(message.isRequest() ? Side.ISUP : Side.SIP, message);
    }

    void onSent(IsupMessage message) {
        for (PresentedNumber number : message.findAll(PresentedNumber.class)) {
            if (("+49" + number.digits()).startsWith(World.RESTRICTED)) {
                assertThat(number.presentation()).as("%s", message).isEqualTo(Presentation.RESTRICTED);
            }
        }
    }

    /** An INVITE with Replaces becomes a leg only if the gateway takes it. */
    void onReceived(Text message) {
        if (message.startsCall() && message.header("Replaces").isEmpty()) {
            noteLeg(Side.SIP, message);
        }
    }

    void onRecord(CallRecord record) {
        records.add(record);
        if (record.cic().isPresent() && record.startedBy().isEmpty()) {
            calls++;
        }
    }

    /** Those that had a circuit, and have ended. */
    long calls() {
        return calls;
    }

    /** After a check; or after a crash, which costs the records of the calls in progress. */
    void forgetLegs() {
        legs.clear();
        records.clear();
    }

    void checkRecords() {
        assertThat(records.stream()
                        .filter(Audit::hadNoLeg)
                        .map(record -> List.of(record.cic(), record.calling(), record.called(), record.ended())))
                .as("calls that ended before their INVITE")
                .doesNotHaveDuplicates();
        List<Leg> recorded = records.stream()
                .filter(record -> !hadNoLeg(record))
                .map(record -> new Leg(record.origin(), record.chargingId()))
                .toList();
        assertThat(recorded).as("legs with a record").doesNotHaveDuplicates();
        // An INVITE that is cancelled while it waits its turn never becomes a leg, so its record has no charging id.
        long cancelledInQueue = records.stream()
                .filter(record -> hadNoLeg(record) && record.clearing().side() == Side.SIP)
                .count();
        assertThat(legs.stream().filter(leg -> !recorded.contains(leg)))
                .as("legs without a record")
                .allMatch(leg -> leg.origin() == Side.SIP)
                .hasSizeLessThanOrEqualTo((int) cancelledInQueue);
        assertThat(records.stream().flatMap(record -> record.endedBy().stream()))
                .as("transfers that ended a leg, among those that started one")
                .isSubsetOf(records.stream()
                        .flatMap(record -> record.startedBy().stream())
                        .toList());
    }

    private void noteLeg(Side origin, Text message) {
        String chargingId = Text.between(message.header("P-Charging-Vector"), "icid-value=", ";");
        if (!chargingId.isEmpty()) {
            legs.add(new Leg(origin, chargingId));
        }
    }

    private static boolean hadNoLeg(CallRecord record) {
        return record.chargingId().equals(CallRecord.NONE);
    }
}
