package org.openmgcf.sip.transaction;

import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.message.SipRequest;

/**
 * What makes a request the second copy of another (RFC 3261 8.2.2.2).
 *
 * @param called included because a gateway stands for many users: a proxy may fork or forward one call to two of them
 */
record MergeKey(ServerKey.Origin origin, String called) {
    static MergeKey of(ServerKey key, SipRequest request) {
        return new MergeKey(
                key.origin(),
                request.uri().telephoneSubscriber().map(TelUri::number).orElse(""));
    }
}
