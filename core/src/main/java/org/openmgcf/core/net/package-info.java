/**
 * The one thread that owns all call state and all signalling sockets. Only transports and start-up code use this
 * package.
 */
@NullMarked
package org.openmgcf.core.net;

import org.jspecify.annotations.NullMarked;
