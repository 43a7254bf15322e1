package org.openmgcf.mgcf.record;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/** The fields of a stored record, in the order of the CSV columns. Within a version, new ones may only be added last. */
public enum RecordField {
    VERSION(record -> Optional.of(RecordField.CURRENT_VERSION)),
    CALL(record -> Optional.of(record.call())),
    ORIGIN(record -> Optional.of(record.origin().toString())),
    PEER(record -> known(record.peer())),
    TRUNK(record -> known(record.trunk())),
    CIC(record -> record.cic().map(Cic::value)),
    CALLING(record -> record.server()
            .map(ServerFacts::calling)
            .or(() -> record.calling().number().map(PhoneNumber::text))),
    CALLING_RESTRICTED(record -> Optional.of(record.calling().restricted())),
    CALLED(record -> record.server()
            .map(ServerFacts::called)
            .or(() -> record.called().number().map(PhoneNumber::text))),
    STARTED(record -> Optional.of(time(record.started()))),
    ALERTED(record -> record.alerted().map(RecordField::time)),
    ANSWERED(record -> record.answered().map(RecordField::time)),
    ENDED(record -> Optional.of(time(record.ended()))),
    TALKED_MS(record -> record.talked().map(Duration::toMillis)),
    CLEARED_BY(record -> Optional.of(record.clearing().side().toString())),
    CAUSE(record -> Optional.of(record.clearing().cause().cause().value())),
    DETAIL(record -> Optional.of(record.clearing().detail())),
    CHARGING_ID(record -> known(record.chargingId())),
    FROM_TRANSFER(record -> record.startedBy().map(TransferLink::id)),
    FROM_TRANSFEROR(record -> record.startedBy().map(TransferLink::transferor)),
    TO_TRANSFER(record -> record.endedBy().map(TransferLink::id)),
    TO_TRANSFEROR(record -> record.endedBy().map(TransferLink::transferor)),
    ROLE(record -> Optional.of(ServerFacts.roleOf(record.server()))),
    SERVED_USER(record -> record.server().flatMap(ServerFacts::servedUser)),
    CHARGED(record -> record.server().flatMap(ServerFacts::charged)),
    INITIAL_CALLING(record -> record.server().flatMap(ServerFacts::initialCalling)),
    INITIAL_CALLED(record -> record.server().flatMap(ServerFacts::initialCalled));

    private static final int CURRENT_VERSION = 1;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneOffset.UTC);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final Function<CallRecord, Optional<?>> reader;

    private final String key = name().toLowerCase(Locale.ROOT);

    RecordField(Function<CallRecord, Optional<?>> reader) {
        this.reader = reader;
    }

    /** Every field by its key: a number, a boolean, one line of text, or null. */
    public static Map<String, @Nullable Object> valuesOf(CallRecord record) {
        var values = new LinkedHashMap<String, @Nullable Object>();
        for (RecordField field : values()) {
            Object value = field.reader.apply(record).orElse(null);
            values.put(field.key(), value instanceof String text ? PlainText.of(text) : value);
        }
        return values;
    }

    /** In UTC, always with milliseconds. */
    public static String time(Instant time) {
        return TIME.format(time);
    }

    public String key() {
        return key;
    }

    private static Optional<String> known(String text) {
        return text.equals(CallRecord.NONE) ? Optional.empty() : Optional.of(text);
    }
}
