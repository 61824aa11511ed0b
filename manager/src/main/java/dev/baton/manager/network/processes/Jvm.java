package dev.baton.manager.network.processes;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Starts Baton's command line again, in a process of its own. */
public final class Jvm {
    /** JVM options that claim a port or a file, which two processes cannot share. */
    private static final Pattern EXCLUSIVE = Pattern.compile(
            "-agentlib:|-javaagent:|-Dcom\\.sun\\.management|-XX:(ArchiveClassesAtExit|DumpLoadedClassList|StartFlightRecording)");

    private Jvm() {}

    /** With this JVM's class path and options, over which the given options win. */
    public static ProcessBuilder likeThisOne(List<String> options, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !EXCLUSIVE.matcher(option).lookingAt())
                .forEach(command::add);
        command.addAll(options);
        command.add(main.getName());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        // Their options are in the command already.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }
}
