/**
 * Where the gateway is put together. One class assembles the protocol logic without any socket, and another gives
 * it real ones.
 */
@NullMarked
package org.openmgcf.mgcf;

import org.jspecify.annotations.NullMarked;
