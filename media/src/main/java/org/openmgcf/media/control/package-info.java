/**
 * What the MGCP and H.248 drivers share: transactions, the life of a connection, and the supervision of a device and
 * its circuits. Each protocol adds only its messages, as a {@link org.openmgcf.media.control.Dialect}.
 */
@NullMarked
package org.openmgcf.media.control;

import org.jspecify.annotations.NullMarked;
