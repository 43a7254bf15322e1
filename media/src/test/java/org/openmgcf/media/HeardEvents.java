package org.openmgcf.media;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Keeps what a driver tells the call logic. */
public final class HeardEvents implements MediaConnection.Listener, MediaGateway.Watcher {
    public final List<String> events = new ArrayList<>();
    public final Set<Integer> outOfService = new TreeSet<>();

    @Override
    public void onReady() {
        events.add("ready");
    }

    @Override
    public void onFailed(MediaConnection.Failure failure, String detail) {
        events.add(failure.name());
    }

    @Override
    public void onOutOfService(List<Integer> cics, String why) {
        outOfService.addAll(cics);
        events.add("out " + cics);
    }

    @Override
    public void onInService(List<Integer> cics) {
        cics.forEach(outOfService::remove);
        events.add("in " + cics);
    }
}
