/** Immutable, typed views of the URIs and header values that we use. Each {@code parse} gives nothing for text that it cannot read, and each {@code toString} gives the form on the wire. */
@NullMarked
package org.openmgcf.sip.header;

import org.jspecify.annotations.NullMarked;
