/**
 * What every protocol module is given to work with. It gets an environment, and never looks up time, randomness or
 * counters itself.
 */
@NullMarked
package org.openmgcf.core;

import org.jspecify.annotations.NullMarked;
