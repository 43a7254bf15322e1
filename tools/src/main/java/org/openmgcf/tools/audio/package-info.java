/**
 * Test tones in G.711 over RTP. Each party sends a frequency of its own and tells which it hears, which shows who is
 * joined to whom.
 */
@NullMarked
package org.openmgcf.tools.audio;

import org.jspecify.annotations.NullMarked;
