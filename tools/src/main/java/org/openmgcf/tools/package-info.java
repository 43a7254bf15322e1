/** The {@code mgcf-tools} command. Each of its subcommands has a package below this one. */
@NullMarked
package org.openmgcf.tools;

import org.jspecify.annotations.NullMarked;
