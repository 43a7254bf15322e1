package org.openmgcf.sip.transaction;

import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.message.SipRequest;

/** What makes a request the second copy of another (RFC 3261 8.2.2.2), as a bare string: very many are kept. */
final class MergeKey {
    private MergeKey() {}

    /** The number is included because a gateway stands for many users: a proxy may fork or forward one call to two. */
    static String of(SipRequest request) {
        return ServerKey.origin(request.methodName(), request)
                + '\n'
                + request.uri().telephoneSubscriber().map(TelUri::number).orElse("");
    }
}
