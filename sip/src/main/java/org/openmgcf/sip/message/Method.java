package org.openmgcf.sip.message;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The registered request methods. */
public enum Method {
    ACK,
    BYE,
    CANCEL,
    INFO,
    INVITE,
    MESSAGE,
    NOTIFY,
    OPTIONS,
    PRACK,
    PUBLISH,
    REFER,
    REGISTER,
    SUBSCRIBE,
    UPDATE,
    /** Any other. {@link SipRequest#methodName} tells which. */
    UNKNOWN;

    private static final Map<String, Method> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Method::name, method -> method));

    /** Names are case-sensitive and never unescaped (RFC 3261 7.1). */
    static Method named(String name) {
        return BY_NAME.getOrDefault(name, UNKNOWN);
    }
}
