/**
 * What is known of each SIP leg once it has ended. The running gateway writes every record to its log.
 */
@NullMarked
package org.openmgcf.mgcf.record;

import org.jspecify.annotations.NullMarked;
