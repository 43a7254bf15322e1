/** The {@code decode} command. It reads ISUP from hex or from a capture, and prints it for people or as JSON. */
@NullMarked
package org.openmgcf.tools.decode;

import org.jspecify.annotations.NullMarked;
