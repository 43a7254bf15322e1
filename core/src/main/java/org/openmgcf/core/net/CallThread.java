package org.openmgcf.core.net;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.ScheduledFuture;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.openmgcf.core.time.Clock;
import org.openmgcf.core.time.Timer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One Netty event loop, which is also the real clock. Socket events and timers never run at the same time. */
public final class CallThread implements Clock, Executor, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CallThread.class);

    private final EventLoopGroup group;
    private final EventLoop loop;
    private final long startNanos = System.nanoTime();

    public CallThread(String name) {
        group = new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory(name), NioIoHandler.newFactory());
        loop = group.next();
    }

    /** The loop on which transports register their channels. */
    public EventLoop eventLoop() {
        return loop;
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    @Override
    public Timer schedule(Duration delay, Runnable onExpiry) {
        ScheduledFuture<?> timer =
                loop.schedule(() -> runLoggingFaults(onExpiry), delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> timer.cancel(false);
    }

    @Override
    public void execute(Runnable task) {
        loop.execute(() -> runLoggingFaults(task));
    }

    /** Lets another thread ask a question about call state, and waits for the answer. */
    public <T> T ask(Callable<T> question) {
        return loop.submit(question).syncUninterruptibly().getNow();
    }

    /** Lets another thread run a task here, and waits until it is done. */
    public void runAndWait(Runnable task) {
        loop.submit(task).syncUninterruptibly();
    }

    /** Closes every channel and ends the thread. */
    @Override
    public void close() {
        group.shutdownGracefully(0, 2, TimeUnit.SECONDS).syncUninterruptibly();
    }

    // Netty would keep a timer's exception in a future that nobody reads.
    private static void runLoggingFaults(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            LOG.error("Internal error on the call thread", e);
        }
    }
}
