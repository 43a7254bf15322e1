/**
 * The service that MTP gives its users (Q.701 clause 8), whatever carries it. {@link org.openmgcf.sigtran.mtp.MtpRouter}
 * joins any number of links under that one service.
 */
@NullMarked
package org.openmgcf.sigtran.mtp;

import org.jspecify.annotations.NullMarked;
