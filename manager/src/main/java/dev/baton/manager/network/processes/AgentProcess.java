package dev.baton.manager.network.processes;

import dev.baton.manager.network.Deadline;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A pool agent in a JVM like this one. It stops when its standard input ends, so it cannot outlive this process, however
 * that ends.
 */
record AgentProcess(String name, Process process) {
    /** @param main the class that has the command line's {@code main} */
    static AgentProcess start(Class<?> main, String name, Path home, String url) throws IOException {
        List<String> arguments = List.of("agent", "--child", "--name=" + name, "--broker=" + url, "--home=" + home);
        ProcessBuilder builder = Jvm.likeThisOne(List.of(), main, arguments)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT);
        // They may be meant for another network.
        builder.environment().keySet().removeIf(variable -> variable.startsWith("BATON_"));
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
