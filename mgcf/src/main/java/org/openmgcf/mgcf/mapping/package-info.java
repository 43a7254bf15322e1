/**
 * What each piece of a SIP message means in ISUP, and the reverse. The mappings are tables and pure functions, one
 * file to a subject.
 */
@NullMarked
package org.openmgcf.mgcf.mapping;

import org.jspecify.annotations.NullMarked;
