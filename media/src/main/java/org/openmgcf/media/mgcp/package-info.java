/**
 * MGCP (RFC 3435): its messages, for either end, and the call agent's use of them. A circuit is a trunk endpoint of the
 * device, or the second side of an RTP bridge.
 */
@NullMarked
package org.openmgcf.media.mgcp;

import org.jspecify.annotations.NullMarked;
