package org.openmgcf.tools.exchange;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.sigtran.transport.TransportAddress;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads times and addresses from the command line, in the forms that the configuration has for them. */
public final class Converters {
    private Converters() {}

    static final class Time implements ITypeConverter<Duration> {
        private static final Pattern FORM = Pattern.compile("([0-9]{1,6})(ms|s|m|min|h)");

        @Override
        public Duration convert(String text) {
            Matcher time = FORM.matcher(text.equals("0") ? "0s" : text);
            if (!time.matches()) {
                throw new TypeConversionException("'" + text + "' is not a time. Write it as 500ms, 20s or 5min.");
            }
            long amount = Long.parseLong(time.group(1));
            return switch (time.group(2)) {
                case "ms" -> Duration.ofMillis(amount);
                case "s" -> Duration.ofSeconds(amount);
                case "h" -> Duration.ofHours(amount);
                default -> Duration.ofMinutes(amount);
            };
        }
    }

    /** A host and a port above 0. */
    public static final class SocketAddress implements ITypeConverter<InetSocketAddress> {
        @Override
        public InetSocketAddress convert(String text) {
            InetSocketAddress address = new HostAndPort().convert(text).primary();
            if (address.getPort() == 0) {
                throw new TypeConversionException("'" + text + "' needs a port above 0.");
            }
            return address;
        }
    }

    static final class HostAndPort implements ITypeConverter<TransportAddress> {
        @Override
        public TransportAddress convert(String text) {
            try {
                URI uri = new URI("//" + text).parseServerAuthority();
                return TransportAddress.of(new InetSocketAddress(uri.getHost(), uri.getPort()));
            } catch (URISyntaxException | IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not a known host with a port. Write it as 127.0.0.1:2905.");
            }
        }
    }
}
