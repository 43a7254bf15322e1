package org.openmgcf.sip.header;

import java.util.Optional;

/** A {@code sip:} or {@code sips:} URI (RFC 3261 19.1). A password in it is dropped. */
public final class SipUri extends Uri {
    private static final String USER_MARKS = "&=+$,/";

    /** With the marks that need no escape in RFC 3261, and {@code #}, which telephones leave as it is. */
    private static final String USER_AS_READ = "-_.!~*'()&=+$,;?/#%";

    private static final String PASSWORD_AS_READ = "-_.!~*'()&=+$,%";

    private SipUri(String scheme, String address, UriSuffix suffix) {
        super(scheme, address, suffix);
    }

    private SipUri(String scheme, String escapedUser, HostPort hostPort, UriSuffix suffix) {
        this(scheme, escapedUser.isEmpty() ? hostPort.toString() : escapedUser + '@' + hostPort, suffix);
    }

    public static SipUri of(HostPort hostPort) {
        return of("", hostPort);
    }

    public static SipUri of(String user, HostPort hostPort) {
        return new SipUri("sip", Syntax.escape(user, USER_MARKS), hostPort, UriSuffix.NONE);
    }

    /** A {@code sips:} URI, which may be reached only over TLS. */
    public static SipUri secure(HostPort hostPort) {
        return new SipUri("sips", "", hostPort, UriSuffix.NONE);
    }

    /** The number and its parameters become the user part, with {@code user=phone} (RFC 3261 19.1.6). */
    public static SipUri of(TelUri number, HostPort hostPort) {
        String user = Syntax.escape(number.address() + number.suffix().withoutHeaders(), USER_MARKS + ";%");
        return new SipUri("sip", user, hostPort, UriSuffix.USER_PHONE);
    }

    static Optional<SipUri> read(String scheme, String rest) {
        // The user part may hold ';' and '?' too.
        int host = rest.indexOf('@') + 1;
        int end = UriSuffix.start(rest, host);
        Optional<String> user = host == 0 ? Optional.of("") : userIn(rest.substring(0, host - 1));
        // Written without its empty user, the URI would have its host after the later '@'.
        return user.filter(name -> !name.isEmpty() || rest.indexOf('@', host) < 0)
                .flatMap(name -> HostPort.parse(bracketed(rest.substring(host, end)))
                        .map(hostPort -> new SipUri(scheme, name, hostPort, UriSuffix.parse(rest.substring(end)))));
    }

    /** Some peers leave the brackets off an IPv6 address. */
    private static String bracketed(String host) {
        boolean bare = !host.startsWith("[") && host.indexOf(':') < host.lastIndexOf(':');
        return bare ? '[' + host + ']' : host;
    }

    private static Optional<String> userIn(String userInfo) {
        int colon = userInfo.indexOf(':');
        String user = colon < 0 ? userInfo : userInfo.substring(0, colon);
        String password = colon < 0 ? "" : userInfo.substring(colon + 1);
        // Some peers write "sip:@host" for a caller without a number.
        boolean valid = (user.isEmpty() || Syntax.consistsOf(user, USER_AS_READ))
                && (password.isEmpty() || Syntax.consistsOf(password, PASSWORD_AS_READ))
                && Syntax.escapesAreWhole(userInfo);
        return valid ? Optional.of(user) : Optional.empty();
    }

    /** The whole user part, unescaped. */
    public Optional<String> user() {
        return Optional.of(escapedUser()).filter(user -> !user.isEmpty()).map(Syntax::unescape);
    }

    public HostPort hostPort() {
        return HostPort.parse(address().substring(address().indexOf('@') + 1)).orElseThrow();
    }

    @Override
    public Optional<TelUri> telephoneSubscriber() {
        return TelUri.read(escapedUser());
    }

    @Override
    public SipUri withParameter(String name, String value) {
        return with(suffix().withParameter(name, value));
    }

    @Override
    SipUri with(UriSuffix changed) {
        return new SipUri(scheme(), address(), changed);
    }

    private String escapedUser() {
        return address().substring(0, Math.max(0, address().indexOf('@')));
    }
}
