/**
 * A simulated telephone exchange at the far end of a gateway configuration. It treats each call as the dialled number
 * says, and can place calls of its own.
 */
@NullMarked
package org.openmgcf.tools.exchange;

import org.jspecify.annotations.NullMarked;
