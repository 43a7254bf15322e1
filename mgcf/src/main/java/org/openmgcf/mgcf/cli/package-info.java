/**
 * The {@code mgcf} command. It turns arguments into actions, and failures into a message and an exit status.
 */
@NullMarked
package org.openmgcf.mgcf.cli;

import org.jspecify.annotations.NullMarked;
