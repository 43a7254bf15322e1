package org.openmgcf.media.h248;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The keywords of RFC 3525 B.2 that a trunk gateway and its controller use. Others pass as plain names. */
public enum Token {
    ADD("Add", "A"),
    AUDIT("Audit", "AT"),
    AUDIT_CAPABILITY("AuditCapability", "AC"),
    AUDIT_VALUE("AuditValue", "AV"),
    CONTEXT("Context", "C"),
    DELAY("Delay", "DL"),
    DIGIT_MAP("DigitMap", "DM"),
    DISCONNECTED("Disconnected", "DC"),
    ERROR("Error", "ER"),
    EVENTS("Events", "E"),
    FAILOVER("Failover", "FL"),
    FORCED("Forced", "FO"),
    GRACEFUL("Graceful", "GR"),
    HAND_OFF("HandOff", "HO"),
    IMM_ACK_REQUIRED("ImmAckRequired", "IA"),
    INACTIVE("Inactive", "IN"),
    LOCAL("Local", "L"),
    LOCAL_CONTROL("LocalControl", "O"),
    LOOPBACK("Loopback", "LB"),
    MEDIA("Media", "M"),
    MEGACO("MEGACO", "!"),
    METHOD("Method", "MT"),
    MODE("Mode", "MO"),
    MODIFY("Modify", "MF"),
    MOVE("Move", "MV"),
    NOTIFY("Notify", "N"),
    OBSERVED_EVENTS("ObservedEvents", "OE"),
    PENDING("Pending", "PN"),
    PROFILE("Profile", "PF"),
    REASON("Reason", "RE"),
    RECEIVE_ONLY("ReceiveOnly", "RC"),
    REMOTE("Remote", "R"),
    REPLY("Reply", "P"),
    RESERVED_VALUE("ReservedValue", "RV"),
    RESPONSE_ACK("TransactionResponseAck", "K"),
    RESTART("Restart", "RS"),
    SEND_ONLY("SendOnly", "SO"),
    SEND_RECEIVE("SendReceive", "SR"),
    SERVICE_CHANGE("ServiceChange", "SC"),
    SERVICE_CHANGE_ADDRESS("ServiceChangeAddress", "AD"),
    SERVICES("Services", "SV"),
    SIGNALS("Signals", "SG"),
    STATISTICS("Statistics", "SA"),
    STREAM("Stream", "ST"),
    SUBTRACT("Subtract", "S"),
    TRANSACTION("Transaction", "T"),
    VERSION("Version", "V");

    private static final Map<String, Token> BY_SPELLING = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        for (Token token : values()) {
            BY_SPELLING.put(token.longForm, token);
            BY_SPELLING.put(token.compactForm, token);
        }
    }

    private final String longForm;
    private final String compactForm;

    Token(String longForm, String compactForm) {
        this.longForm = longForm;
        this.compactForm = compactForm;
    }

    /** In either form and any case. */
    public static Optional<Token> find(String word) {
        return Optional.ofNullable(BY_SPELLING.get(word));
    }

    /** A keyword in the given form; any other word as it is. */
    static String respell(String word, TextForm form) {
        return find(word).map(token -> token.in(form)).orElse(word);
    }

    String in(TextForm form) {
        return form == TextForm.LONG ? longForm : compactForm;
    }

    boolean isCommand() {
        return switch (this) {
            case ADD, MODIFY, MOVE, SUBTRACT, NOTIFY, AUDIT_VALUE, AUDIT_CAPABILITY, SERVICE_CHANGE -> true;
            default -> false;
        };
    }

    /** Whether its braces hold text of another grammar. */
    boolean enclosesText() {
        return this == LOCAL || this == REMOTE || this == DIGIT_MAP;
    }

    /** Whether its value is itself a keyword. */
    boolean takesToken() {
        return this == MODE || this == METHOD;
    }

    @Override
    public String toString() {
        return longForm;
    }
}
