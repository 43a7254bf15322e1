package org.openmgcf.sip.socket;

import io.netty.buffer.ByteBuf;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.dns.DefaultDnsQuestion;
import io.netty.handler.codec.dns.DefaultDnsRecordDecoder;
import io.netty.handler.codec.dns.DnsRawRecord;
import io.netty.handler.codec.dns.DnsRecord;
import io.netty.handler.codec.dns.DnsRecordType;
import io.netty.handler.codec.dns.DnsResponseCode;
import io.netty.resolver.ResolvedAddressTypes;
import io.netty.resolver.dns.DnsErrorCauseException;
import io.netty.resolver.dns.DnsNameResolver;
import io.netty.resolver.dns.DnsNameResolverBuilder;
import io.netty.resolver.dns.DnsNameResolverChannelStrategy;
import io.netty.resolver.dns.SequentialDnsServerAddressStreamProvider;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.Future;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.sip.directory.Locator;
import org.openmgcf.sip.directory.PeerAddress;
import org.openmgcf.sip.directory.Server;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

/** Asks DNS, on a thread of its own: for SRV records if the peer has no port, and for A and AAAA (RFC 3263 4.2). */
public final class DnsLocator implements Locator, AutoCloseable {
    private static final int MAX_SERVERS = 16;
    private static final int MAX_ADDRESSES = 8;
    private static final int QUERY_TIMEOUT_MILLIS = 2000;

    private record Service(int priority, int weight, int port, String target) {
        static Service read(ByteBuf data) {
            return new Service(
                    data.readUnsignedShort(),
                    data.readUnsignedShort(),
                    data.readUnsignedShort(),
                    DefaultDnsRecordDecoder.decodeName(data));
        }
    }

    private final Executor callThread;
    private final EventLoopGroup thread;
    private final DnsNameResolver resolver;

    /** @param nameServers if there are none, the host's own, with its search domains */
    public DnsLocator(Executor callThread, List<InetSocketAddress> nameServers) {
        this.callThread = callThread;
        thread = new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("dns", true), NioIoHandler.newFactory());
        DnsNameResolverBuilder builder = new DnsNameResolverBuilder(thread.next())
                .datagramChannelType(NioDatagramChannel.class)
                .datagramChannelStrategy(DnsNameResolverChannelStrategy.ChannelPerResolution)
                .socketChannelType(NioSocketChannel.class)
                .resolvedAddressTypes(ResolvedAddressTypes.IPV4_PREFERRED)
                .queryTimeoutMillis(QUERY_TIMEOUT_MILLIS);
        if (!nameServers.isEmpty()) {
            builder.nameServerProvider(new SequentialDnsServerAddressStreamProvider(nameServers))
                    .searchDomains(List.of());
        }
        resolver = builder.build();
    }

    @Override
    public void locate(PeerAddress address, Consumer<List<Server>> onFound, Consumer<String> onFailure) {
        CompletableFuture.completedFuture(address)
                .thenComposeAsync(this::servers, thread)
                .<Runnable>handle((servers, failure) ->
                        failure == null ? () -> onFound.accept(servers) : () -> onFailure.accept(explain(failure)))
                .thenAccept(callThread::execute)
                .exceptionally(stopping -> null);
    }

    @Override
    public void close() {
        resolver.close();
        thread.shutdownGracefully(0, 2, TimeUnit.SECONDS).syncUninterruptibly();
    }

    private CompletableFuture<List<Server>> servers(PeerAddress address) {
        CompletableFuture<List<Service>> services = address.hostPort().port().isPresent()
                ? CompletableFuture.completedFuture(List.of())
                : services(address);
        var itself = new Service(0, 0, address.port(), address.hostPort().host());
        return services.thenCompose(found -> resolve(found.isEmpty() ? List.of(itself) : found, address.protocol()));
    }

    /** Empty only if DNS says that there are none. Silence must not send calls to the domain's own address. */
    private CompletableFuture<List<Service>> services(PeerAddress address) {
        String prefix = switch (address.protocol()) {
            case UDP -> "_sip._udp.";
            case TCP -> "_sip._tcp.";
            case TLS -> "_sips._tcp.";
        };
        var question = new DefaultDnsQuestion(prefix + address.hostPort().host(), DnsRecordType.SRV);
        return later(resolver.resolveAll(question), DnsLocator::readServices)
                .exceptionallyCompose(failure -> isDenial(failure)
                        ? CompletableFuture.completedFuture(List.of())
                        : CompletableFuture.failedFuture(failure));
    }

    private static List<Service> readServices(List<DnsRecord> records) {
        try {
            return records.stream()
                    .map(record ->
                            Service.read(((DnsRawRecord) record).content().duplicate()))
                    .sorted(Comparator.comparingInt(Service::priority))
                    .limit(MAX_SERVERS)
                    .toList();
        } finally {
            records.forEach(ReferenceCountUtil::release);
        }
    }

    /** Fails only if no server has an address. */
    private CompletableFuture<List<Server>> resolve(List<Service> services, Protocol protocol) {
        List<CompletableFuture<Server>> lookups =
                services.stream().map(service -> resolve(service, protocol)).toList();
        return CompletableFuture.allOf(lookups.toArray(CompletableFuture<?>[]::new))
                .handle((all, failure) -> {
                    List<Server> found = lookups.stream()
                            .filter(lookup -> !lookup.isCompletedExceptionally())
                            .map(CompletableFuture::join)
                            .toList();
                    if (found.isEmpty()) {
                        throw new CompletionException(failure);
                    }
                    return found;
                });
    }

    private CompletableFuture<Server> resolve(Service service, Protocol protocol) {
        // RFC 2782: this target says that the service is not offered.
        if (service.target().equals(".") || service.port() == 0) {
            return CompletableFuture.failedFuture(new UnknownHostException());
        }
        return later(
                resolver.resolveAll(service.target()),
                hosts -> new Server(
                        service.priority(),
                        service.weight(),
                        hosts.stream()
                                .limit(MAX_ADDRESSES)
                                .map(host -> new Endpoint(protocol, new InetSocketAddress(host, service.port())))
                                .toList()));
    }

    private static <T, R> CompletableFuture<R> later(Future<T> query, Function<T, R> reader) {
        var result = new CompletableFuture<T>();
        query.addListener(done -> {
            if (done.isSuccess()) {
                result.complete(query.getNow());
            } else {
                result.completeExceptionally(done.cause());
            }
        });
        return result.thenApply(reader);
    }

    /** Whether DNS has said that there is no such name or record. */
    private static boolean isDenial(Throwable failure) {
        Throwable root = rootOf(failure);
        return root instanceof DnsErrorCauseException error
                ? error.getCode().equals(DnsResponseCode.NXDOMAIN)
                : root instanceof UnknownHostException;
    }

    private static String explain(Throwable failure) {
        return isDenial(failure)
                ? "DNS has no address for it"
                : "the name server failed ("
                        + PlainText.of(String.valueOf(rootOf(failure).getMessage())) + ")";
    }

    private static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootOf(cause);
    }
}
