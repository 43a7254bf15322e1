/**
 * Telephone numbers, apart from any protocol. A numbering plan turns what was dialled into the one form that
 * routes and policies match.
 */
@NullMarked
package org.openmgcf.mgcf.numbering;

import org.jspecify.annotations.NullMarked;
