/** The user agent that an application talks to: INVITE sessions, their modification, REFER and Replaces. It settles SIP's races itself, so that the application sees each call as a simple sequence of events. */
@NullMarked
package org.openmgcf.sip.session;

import org.jspecify.annotations.NullMarked;
