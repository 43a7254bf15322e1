package org.openmgcf.mgcf.negotiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.sip.sdp.MediaDescription;

/**
 * The state of the peer's resource reservation (RFC 3312). Our own side is a circuit, which is ready as soon as it is
 * seized. Directions are as we would write them.
 */
record Preconditions(boolean endToEnd, String current, String strength, String desired) {

    /** What an offer of ours starts from, so that a terminal may reserve its bearer before it rings. */
    static final Preconditions UNKNOWN = new Preconditions(false, "none", "optional", "sendrecv");

    static Optional<Preconditions> of(MediaDescription section) {
        for (String status : List.of("local", "e2e")) {
            Optional<List<String>> desire = line(section, "des", 4, status);
            if (desire.isPresent()) {
                String current = line(section, "curr", 3, status)
                        .map(fields -> fields.get(2))
                        .orElse("none");
                String strength = desire.get().get(1).equals("mandatory") ? "mandatory" : "optional";
                return Optional.of(new Preconditions(
                        status.equals("e2e"),
                        invert(current),
                        strength,
                        invert(desire.get().get(3))));
            }
        }
        return Optional.empty();
    }

    boolean met() {
        return !strength.equals("mandatory")
                || desired.equals("none")
                || current.equals("sendrecv")
                || current.equals(desired);
    }

    List<String> attributes() {
        String status = endToEnd ? "e2e" : "remote";
        var attributes = new ArrayList<String>();
        if (!endToEnd) {
            attributes.add("curr:qos local sendrecv");
            attributes.add("des:qos mandatory local sendrecv");
        }
        attributes.add("curr:qos " + status + " " + current);
        attributes.add("des:qos " + strength + " " + status + " " + desired);
        if (!met()) {
            attributes.add("conf:qos " + status + " " + desired);
        }
        return attributes;
    }

    private static Optional<List<String>> line(MediaDescription section, String name, int length, String status) {
        return section.attributeValues(name).stream()
                .map(value -> List.of(value.toLowerCase(Locale.ROOT).split("\\s+")))
                .filter(fields -> fields.size() == length && fields.get(0).equals("qos"))
                .filter(fields -> fields.get(length - 2).equals(status))
                .findFirst();
    }

    private static String invert(String direction) {
        return switch (direction) {
            case "send" -> "recv";
            case "recv" -> "send";
            case "sendrecv" -> "sendrecv";
            default -> "none";
        };
    }
}
