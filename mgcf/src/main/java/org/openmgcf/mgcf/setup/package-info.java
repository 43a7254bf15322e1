/**
 * The basic call of TS 29.163, from its first message to its answer. Each direction has an admission, which routes
 * or refuses, and a state table.
 */
@NullMarked
package org.openmgcf.mgcf.setup;

import org.jspecify.annotations.NullMarked;
