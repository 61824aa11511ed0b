package dev.baton.manager.network.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.CountingInterceptor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Apache's own distribution in a process of its own, set up by following docs/artemis.md to the letter. */
public final class StockArtemis implements AutoCloseable {
    private static final Path DISTRIBUTION = Path.of(System.getProperty("artemis.distribution"));
    private static final String EXAMPLE_AGENT = "agent-store";

    private final String manual = Files.readString(Path.of("../docs/artemis.md"));
    private final String secret = UUID.randomUUID().toString();
    private final Path instance;
    private final int port;
    private final Process process;

    public StockArtemis(Path folder, List<String> agents, boolean withInterceptor) throws Exception {
        instance = folder.resolve("instance");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        create();
        addUsers(agents);
        editBrokerXml(agents, withInterceptor);
        process = artemis("run");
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

    private void create() throws Exception {
        List<String> words = new ArrayList<>(List.of("create", instance.toString(), "--password", secret));
        words.addAll(List.of(("--require-login --silent --user admin --host 127.0.0.1 --default-port " + port
                        + " --nio --no-autotune --no-fsync --no-web --no-amqp-acceptor --no-mqtt-acceptor"
                        + " --no-stomp-acceptor --no-hornetq-acceptor")
                .split(" ")));
        Process creation = artemis(words.toArray(String[]::new));
        String output = new String(creation.getInputStream().readAllBytes(), UTF_8);
        assertThat(creation.waitFor()).as(output).isZero();
    }

    private void addUsers(List<String> agents) throws IOException {
        for (MatchResult block : find("(?s)```properties\n# (\\S+)\n(.*?)```", manual)) {
            String lines = forEach(agents, block.group(2))
                    .replace("AGENTS", String.join(",", agents))
                    .replaceAll("(\\S+) = PASSWORD", "$1 = " + secret + "$1");
            Files.writeString(instance.resolve(block.group(1)), "\n" + lines, StandardOpenOption.APPEND);
        }
    }

    private void editBrokerXml(List<String> agents, boolean withInterceptor) throws Exception {
        Path file = instance.resolve("etc/broker.xml");
        // Nothing of Baton's: the build machine's disk may be fuller than Artemis likes.
        String xml = Files.readString(file).replaceAll("(?s)<!--.*?-->", "").replace("usage>90<", "usage>-1<");
        for (MatchResult row : find("(?m)^\\| `<(\\S+)>`", manual)) {
            xml = add(xml, row.group(1), batons(row.group(1)));
        }
        xml = add(xml, "cluster-password", secret);
        xml = add(
                xml,
                "security-settings",
                forEach(agents, find("(?s)```xml\n(.*?)```", manual).get(0).group(1)));
        if (withInterceptor) {
            xml = add(xml, "broker-plugins", batons("broker-plugins"));
            copyJar();
        }
        Files.writeString(file, xml);
    }

    /** Before Maven's package phase the module is still a folder of classes. */
    private void copyJar() throws Exception {
        Path module = Path.of(CountingInterceptor.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path jar = instance.resolve("lib/baton-broker-config.jar");
        if (Files.isDirectory(module)) {
            ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(System.out, System.err, "cf", jar.toString(), "-C", module.toString(), ".");
        } else {
            Files.copy(module, jar);
        }
    }

    private Process artemis(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-Dartemis.home=" + DISTRIBUTION,
                "-cp",
                DISTRIBUTION.resolve("lib/artemis-boot.jar").toString()));
        if (Files.exists(instance)) {
            command.add("-Dartemis.instance=" + instance);
            command.add("-Djava.security.auth.login.config=" + instance.resolve("etc/login.config"));
        }
        command.add("org.apache.activemq.artemis.boot.Artemis");
        command.addAll(List.of(words));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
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
