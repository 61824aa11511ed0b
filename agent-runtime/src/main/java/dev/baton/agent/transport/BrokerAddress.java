package dev.baton.agent.transport;

import dev.baton.agent.language.syntax.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where one broker listens. It is not read as a {@link java.net.URI}, whose hosts may hold no underscore, as the names
 * of containers often do.
 *
 * @param host a name or a number, without the brackets of IPv6
 */
record BrokerAddress(boolean tls, String host, int port) {
    private static final int MAX_PORT = 65_535;
    private static final Pattern FORM = Pattern.compile("(?<scheme>tcp|tls)://"
            + "(?:(?<name>\\w[\\w.-]*)|\\[(?<ipv6>[\\p{XDigit}.]*:[\\p{XDigit}:.]+(?:%[\\w.]+)?)])"
            + "(?::(?<port>\\d{1,5})?)?/?");

    /** Reads addresses with commas between. */
    static List<BrokerAddress> parseList(String text) {
        return Stream.of(text.split(",", -1)).map(BrokerAddress::parse).toList();
    }

    @Override
    public String toString() {
        return (tls ? "tls://" : "tcp://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private static BrokerAddress parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || port(parts) > MAX_PORT) {
            // The text is not quoted, since someone may have put a password in it.
            throw new InputException(
                    "error: a broker's address is tcp://HOST:PORT or tls://HOST:PORT, and nothing more");
        }
        boolean tls = parts.group("scheme").equals("tls");
        String host = parts.group("name") == null ? parts.group("ipv6") : parts.group("name");
        if (tls && host.contains("_")) {
            throw new InputException("error: Java checks no certificate against `" + host
                    + "`, which holds an underscore; for tls://, use a name without one, or the IP address");
        }
        return new BrokerAddress(tls, host, port(parts));
    }

    private static int port(Matcher parts) {
        return parts.group("port") == null ? BrokerAccess.DEFAULT_PORT : Integer.parseInt(parts.group("port"));
    }
}
