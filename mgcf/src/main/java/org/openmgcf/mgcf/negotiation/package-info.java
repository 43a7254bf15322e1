/**
 * SDP offer and answer (RFC 3264) for one circuit and one SIP party. It decides the codec, the direction and the
 * preconditions, and sends nothing itself.
 */
@NullMarked
package org.openmgcf.mgcf.negotiation;

import org.jspecify.annotations.NullMarked;
