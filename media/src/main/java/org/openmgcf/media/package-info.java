/**
 * The interface through which calls control a media gateway, and its drivers. The gateway carries no audio itself:
 * it only says which circuit belongs to which RTP stream.
 */
@NullMarked
package org.openmgcf.media;

import org.jspecify.annotations.NullMarked;
