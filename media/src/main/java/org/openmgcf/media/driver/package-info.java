/**
 * The way in: the settings of each kind of media gateway, and the class that makes a trunk's driver from them. It also
 * decides which trunks share a socket or a device.
 */
@NullMarked
package org.openmgcf.media.driver;

import org.jspecify.annotations.NullMarked;
