/**
 * H.248 in its text encoding (RFC 3525 annex B): its messages, for either end, and the controller's use of them. A call
 * is one context with a TDM termination and an RTP termination.
 */
@NullMarked
package org.openmgcf.media.h248;

import org.jspecify.annotations.NullMarked;
