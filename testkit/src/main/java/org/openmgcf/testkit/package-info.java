/**
 * What the tests of several modules share. Nothing here reaches the gateway's class path.
 */
@NullMarked
package org.openmgcf.testkit;

import org.jspecify.annotations.NullMarked;
