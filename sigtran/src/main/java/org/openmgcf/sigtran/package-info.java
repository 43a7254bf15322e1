/**
 * Where an application starts its signalling links. The settings here say what to start, and the packages below do the
 * work.
 */
@NullMarked
package org.openmgcf.sigtran;

import org.jspecify.annotations.NullMarked;
