package dev.baton.manager.network.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.CountingInterceptor;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.spi.core.security.ActiveMQJAASSecurityManager;

/**
 * Apache's own server jars in a process of their own, which has none of Baton's broker code unless it is given the
 * plugins. It is set up by following docs/artemis.md to the letter.
 */
public final class StockArtemis implements AutoCloseable {
    private static final String EXAMPLE_AGENT = "agent-store";

    /** Runs the instance in the working folder, with the users of its JAAS files. */
    public static final class Server {
        private Server() {}

        public static void main(String[] args) throws Exception {
            new EmbeddedActiveMQ()
                    .setConfigResourcePath(Path.of("etc/broker.xml").toUri().toString())
                    .setSecurityManager(new ActiveMQJAASSecurityManager("activemq"))
                    .start();
            // Ends with the tests, however they end.
            System.in.transferTo(OutputStream.nullOutputStream());
            System.exit(0);
        }
    }

    private final String manual = Files.readString(Path.of("../docs/artemis.md"));
    private final String secret = UUID.randomUUID().toString();
    private final Path instance;
    private final int port;
    private final Process process;

    public StockArtemis(Path folder, List<String> agents, boolean withPlugins) throws Exception {
        instance = folder.resolve("instance");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        create();
        addUsers(agents);
        editBrokerXml(agents, withPlugins);
        process = run(withPlugins);
        awaitActive();
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    public BrokerAccess as(String user) {
        return new BrokerAccess(url(), user, secret + user, null);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** What matters here of the instance that {@code artemis create --require-login} makes. */
    private void create() throws IOException {
        Files.createDirectories(instance.resolve("etc"));
        for (String file : List.of("broker.xml", "login.config")) {
            try (InputStream template = StockArtemis.class.getResourceAsStream("/stock-artemis/" + file)) {
                String text = new String(template.readAllBytes(), UTF_8);
                Files.writeString(instance.resolve("etc").resolve(file), text.replace("PORT", String.valueOf(port)));
            }
        }
    }

    private void addUsers(List<String> agents) throws IOException {
        for (MatchResult block : find("(?s)```properties\n# (\\S+)\n(.*?)```", manual)) {
            String lines = forEach(agents, block.group(2))
                    .replace("AGENTS", String.join(",", agents))
                    .replaceAll("(\\S+) = PASSWORD", "$1 = " + secret + "$1");
            Files.writeString(
                    instance.resolve(block.group(1)),
                    "\n" + lines,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    private void editBrokerXml(List<String> agents, boolean withPlugins) throws Exception {
        Path file = instance.resolve("etc/broker.xml");
        String xml = Files.readString(file);
        for (MatchResult row : find("(?m)^\\| `<(\\S+)>`", manual)) {
            xml = add(xml, row.group(1), batons(row.group(1)));
        }
        xml = add(xml, "cluster-password", secret);
        for (MatchResult block : find("(?s)```xml\n<(\\S+)>(.*?)</\\1>\n```", manual)) {
            xml = add(xml, block.group(1), forEach(agents, block.group(2)));
        }
        if (withPlugins) {
            xml = add(xml, "broker-plugins", batons("broker-plugins"));
        }
        Files.writeString(file, xml);
    }

    private Process run(boolean withPlugins) throws Exception {
        Path plugins = Path.of(CountingInterceptor.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> withPlugins || !Path.of(entry).equals(plugins))
                .collect(joining(File.pathSeparator));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-Dorg.slf4j.simpleLogger.log.org.apache.activemq.audit=off",
                        "-Djava.security.auth.login.config=etc/login.config",
                        "-cp",
                        classPath,
                        Server.class.getName())
                .directory(instance.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private void awaitActive() throws IOException {
        BufferedReader log = process.inputReader();
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf("Server is now active") < 0) {
            String line = log.readLine();
            assertThat(line).as(seen.toString()).isNotNull();
            seen.append(line).append('\n');
        }
        new Thread(() -> discard(log)).start();
    }

    private static void discard(BufferedReader log) {
        try {
            log.transferTo(Writer.nullWriter());
        } catch (IOException stopped) {
            // The broker has been killed.
        }
    }

    private static String batons(String element) throws IOException {
        try (InputStream xml = CountingInterceptor.class.getResourceAsStream("broker.xml")) {
            String pattern = "(?s)<" + element + ">(.*)</" + element + ">";
            return find(pattern, new String(xml.readAllBytes(), UTF_8)).get(0).group(1);
        }
    }

    private static String add(String xml, String element, String content) {
        String end = "</" + element + ">";
        return xml.contains(end)
                ? xml.replace(end, content + end)
                : xml.replace("</core>", "<" + element + ">" + content + end + "</core>");
    }

    private static String forEach(List<String> agents, String text) {
        return text.contains(EXAMPLE_AGENT)
                ? String.join(
                        "",
                        agents.stream()
                                .map(agent -> text.replace(EXAMPLE_AGENT, agent))
                                .toList())
                : text;
    }

    private static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }
}
