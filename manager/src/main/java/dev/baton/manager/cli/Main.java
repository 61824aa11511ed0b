package dev.baton.manager.cli;

import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.plan.FmapCommand;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.network.local.LocalNetwork;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Connects {@link BatonCommand} to the process: its streams, its clock and its end. */
public final class Main {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    /** Returns the exit status, with which the process must then end. */
    static int run(String[] args) {
        Logs.setUp();
        Supplier<TaskNetwork> local = localNetwork(args);
        long uptime = TimeUnit.MILLISECONDS.toNanos(
                ManagementFactory.getRuntimeMXBean().getUptime());
        long startNanos = System.nanoTime() - uptime;
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), errorIsTerminal());
        Runtime.getRuntime().addShutdownHook(new Thread(terminal::endProgress));
        // The broker and the agents live in this process and keep nothing on disk, so its end is all that they need.
        return new BatonCommand(new Invocation(terminal, Main.class, startNanos, local, solver -> {})).run(args);
    }

    /**
     * Where the arguments look like a run in this process, its network starts while they are still being read. A wrong
     * guess only wastes time.
     */
    private static Supplier<TaskNetwork> localNetwork(String[] args) {
        boolean likely =
                args.length > 1 && (args[0].equals("solve") || args[0].equals("graph") || FmapCommand.isNamedBy(args));
        for (String arg : args) {
            likely &= !arg.startsWith("--broker") && !arg.equals("--processes") && !arg.equals("--help");
        }
        if (!likely) {
            return LocalNetwork::start;
        }
        TaskNetwork started = LocalNetwork.start();
        return () -> started;
    }

    /** Java cannot ask this of standard error. A character device is a terminal, or one that discards its input. */
    private static boolean errorIsTerminal() {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/dev/fd/2"), "unix:mode");
            return (mode & FILE_TYPE_BITS) == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
