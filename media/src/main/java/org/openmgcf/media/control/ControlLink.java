package org.openmgcf.media.control;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.time.Duration;

/**
 * How a media gateway is reached and watched.
 *
 * @param device where commands go, and the only address from which anything is accepted
 * @param listen our own address; port 0 takes a free one
 * @param responseTimeout how long a command is repeated before it has failed
 * @param heartbeatInterval the pause between two audits
 */
public record ControlLink(
        InetSocketAddress device, InetSocketAddress listen, Duration responseTimeout, Duration heartbeatInterval) {
    public static final InetSocketAddress DEFAULT_MGCP_LISTEN = new InetSocketAddress(NetUtil.LOCALHOST4, 2727);
    public static final InetSocketAddress DEFAULT_H248_LISTEN = new InetSocketAddress(NetUtil.LOCALHOST4, 2944);
    public static final Duration DEFAULT_RESPONSE_TIMEOUT = Duration.ofSeconds(3);
    public static final Duration DEFAULT_HEARTBEAT_INTERVAL = Duration.ofSeconds(5);

    public ControlLink {
        if (responseTimeout.toMillis() <= 0 || heartbeatInterval.toMillis() <= 0) {
            throw new IllegalArgumentException("The response time-out and the heartbeat interval must be above zero");
        }
    }

    /** With the default timers. */
    public static ControlLink of(InetSocketAddress device, InetSocketAddress listen) {
        return new ControlLink(device, listen, DEFAULT_RESPONSE_TIMEOUT, DEFAULT_HEARTBEAT_INTERVAL);
    }

    /** How the log names the device. */
    public String deviceName() {
        return "Media gateway " + NetUtil.toSocketAddressString(device);
    }
}
