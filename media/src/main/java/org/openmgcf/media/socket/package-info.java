/** The UDP sockets of the media drivers, on Netty. Nothing else in this module touches the network. */
@NullMarked
package org.openmgcf.media.socket;

import org.jspecify.annotations.NullMarked;
