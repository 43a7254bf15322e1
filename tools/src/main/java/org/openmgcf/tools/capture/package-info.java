/**
 * Capture files. The reader finds the ISUP in a pcap or pcapng stream, and the writer turns tapped messages into a
 * pcap file for Wireshark.
 */
@NullMarked
package org.openmgcf.tools.capture;

import org.jspecify.annotations.NullMarked;
