/**
 * The messages of Q.763 and their octets. A message has no CIC, so that any carrier can take it; a packet adds ISUP's.
 */
@NullMarked
package org.openmgcf.isup.message;

import org.jspecify.annotations.NullMarked;
