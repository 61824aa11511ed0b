package dev.baton.manager.processes;

import dev.baton.manager.network.Deadline;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A pool agent in a JVM like this one. It stops when its standard input ends, so it cannot outlive this process, however
 * that ends.
 */
record AgentProcess(String name, Process process) {
    /** JVM options that claim a port or a file, which two processes cannot share. */
    private static final Pattern EXCLUSIVE = Pattern.compile(
            "-agentlib:|-javaagent:|-Dcom\\.sun\\.management|-XX:(ArchiveClassesAtExit|StartFlightRecording)");

    /** @param main the class that has the command line's {@code main} */
    static AgentProcess start(Class<?> main, String name, Path home, String url) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !EXCLUSIVE.matcher(option).lookingAt())
                .forEach(command::add);
        command.addAll(
                List.of(main.getName(), "agent", "--child", "--name=" + name, "--broker=" + url, "--home=" + home));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
        // The JVM's options are in the command already, and Baton's variables may be meant for another network.
        builder.environment()
                .keySet()
                .removeIf(variable ->
                        variable.startsWith("BATON_") || variable.matches("JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return new AgentProcess(name, builder.start());
    }

    /** Asks it to stop, as SIGTERM does. */
    void stop() {
        process.destroy();
    }

    /** Kills it, unless it stops in time. */
    void reap(Deadline grace) throws InterruptedException {
        if (!process.waitFor(grace.left().toNanos(), TimeUnit.NANOSECONDS)) {
            process.destroyForcibly().waitFor();
        }
    }
}
