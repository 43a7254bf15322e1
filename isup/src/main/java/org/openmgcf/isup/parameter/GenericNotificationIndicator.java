package org.openmgcf.isup.parameter;

import java.util.List;
import java.util.stream.IntStream;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitWriter;

/** News of a supplementary service, one notification to an octet (Q.763 3.25). A message may have several. */
public record GenericNotificationIndicator(Octets content) implements Parameter {
    private static final int LAST_OCTET = 0x80;
    private static final BitField<Notification> NOTIFICATION = BitField.coded("notification", 0, 7, Notification.class);

    public static GenericNotificationIndicator of(Notification notification) {
        return new GenericNotificationIndicator(BitWriter.whole(NOTIFICATION.write(LAST_OCTET, notification), 1));
    }

    public List<Notification> notifications() {
        return octets().mapToObj(NOTIFICATION::read).toList();
    }

    private IntStream octets() {
        return IntStream.range(0, content.length()).map(content::at);
    }

    @Override
    public String toString() {
        return "GenericNotification" + octets().mapToObj(NOTIFICATION::show).toList();
    }
}
