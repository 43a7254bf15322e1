package org.openmgcf.sigtran.m3ua;

import org.openmgcf.core.Environment;
import org.openmgcf.sigtran.mtp.Link;
import org.openmgcf.sigtran.mtp.SignallingPoint;

/** What a link and all its associations work with. */
public record LinkContext(
        String name, M3uaSettings settings, SignallingPoint self, Environment environment, Link.Listener listener) {}
