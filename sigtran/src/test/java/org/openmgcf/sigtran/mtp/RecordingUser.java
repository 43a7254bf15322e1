package org.openmgcf.sigtran.mtp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.openmgcf.core.Octets;

/** Keeps what MTP tells it: a message, a status, or a text such as {@code pause 2}. */
public final class RecordingUser implements MtpUser {
    private final BlockingQueue<Object> indications = new LinkedBlockingQueue<>();
    private final Set<PointCode> resumed = new HashSet<>();
    private final AtomicInteger repeatedResumes = new AtomicInteger();
    private boolean failing;

    /** An ISUP RLC, with the SLS that its circuit has. */
    public static MtpMessage rlc(int origin, int destination, int cic) {
        return new MtpMessage(
                new PointCode(origin),
                new PointCode(destination),
                cic & 0xF,
                ServiceIndicator.ISUP,
                Octets.copyOf(new byte[] {(byte) cic, (byte) (cic >> 8), 0x10, 0}));
    }

    /** What has come since the last call. */
    public List<Object> drain() {
        var drained = new ArrayList<>();
        indications.drainTo(drained);
        return drained;
    }

    /** Waits for the next indication, in tests with sockets. */
    public Object next() throws InterruptedException {
        Object next = indications.poll(20, TimeUnit.SECONDS);
        assertThat(next).as("an indication from MTP").isNotNull();
        return next;
    }

    /** These are only counted, since over real sockets they come at no fixed place among the others. */
    public int repeatedResumes() {
        return repeatedResumes.get();
    }

    /** Makes each pause throw, after it has been recorded. */
    public void failFromNowOn() {
        failing = true;
    }

    @Override
    public void onTransfer(MtpMessage message) {
        indications.add(message);
    }

    @Override
    public void onPause(PointCode destination) {
        indications.add("pause " + destination);
        resumed.remove(destination);
        if (failing) {
            throw new IllegalStateException("a fault in the user part");
        }
    }

    @Override
    public void onResume(PointCode destination) {
        if (resumed.add(destination)) {
            indications.add("resume " + destination);
        } else {
            repeatedResumes.incrementAndGet();
        }
    }

    @Override
    public void onStatus(PointCode destination, MtpStatus status) {
        indications.add(List.of(destination.value(), status));
    }
}
