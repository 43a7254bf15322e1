/**
 * State machines written as tables. Each state lists its events, its next states and its timer, and a table with a
 * gap does not build.
 */
@NullMarked
package org.openmgcf.core.fsm;

import org.jspecify.annotations.NullMarked;
