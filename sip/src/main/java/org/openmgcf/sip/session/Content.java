package org.openmgcf.sip.session;

import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;

/** What the application puts into a request. */
public record Content(Headers headers, Body body) {}
