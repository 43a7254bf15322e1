/**
 * M3UA messages and their octets (RFC 4666 clause 3). A message is immutable, and keeps all its parameters in order,
 * known or not.
 */
@NullMarked
package org.openmgcf.sigtran.m3ua.codec;

import org.jspecify.annotations.NullMarked;
