/** Immutable SIP requests and responses, and their form on the wire. A header stays text until somebody asks for its meaning, so one that we do not need never fails a message. */
@NullMarked
package org.openmgcf.sip.message;

import org.jspecify.annotations.NullMarked;
