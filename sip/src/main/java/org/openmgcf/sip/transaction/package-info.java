/** The four transaction state machines of RFC 3261 section 17, as RFC 6026 amends them. They hide retransmission and duplicates from the layer above, and turn away strangers and malformed messages. */
@NullMarked
package org.openmgcf.sip.transaction;

import org.jspecify.annotations.NullMarked;
