/**
 * Where each peer can be reached at present. DNS gives its addresses, and OPTIONS tells which of them work.
 */
@NullMarked
package org.openmgcf.sip.directory;

import org.jspecify.annotations.NullMarked;
