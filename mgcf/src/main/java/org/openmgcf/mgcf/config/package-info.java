/**
 * The configuration as immutable records. Each section's record reads itself from the file, so a key, its default
 * and its check stand together.
 */
@NullMarked
package org.openmgcf.mgcf.config;

import org.jspecify.annotations.NullMarked;
