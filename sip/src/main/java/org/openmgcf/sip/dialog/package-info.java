/** The state of a dialog as plain, immutable data (RFC 3261 section 12). It makes the dialog's requests and chooses their next hop, and sends nothing itself. */
@NullMarked
package org.openmgcf.sip.dialog;

import org.jspecify.annotations.NullMarked;
