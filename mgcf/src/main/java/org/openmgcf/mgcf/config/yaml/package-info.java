/**
 * Reads YAML so that every complaint can name the file, the line, the key and the remedy. It knows nothing of what
 * the keys mean.
 */
@NullMarked
package org.openmgcf.mgcf.config.yaml;

import org.jspecify.annotations.NullMarked;
