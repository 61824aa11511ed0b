package dev.baton.manager.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A benchmark, which runs only when it is named: {@code ./baton} on a trivial task, against {@link BareStart} with the
 * same jars and JVM options and an archive of its own classes. They take turns, and the medians are compared.
 */
class StartUp {
    private static final int RUNS = 11;
    private static final List<String> SOLVE = List.of("../baton", "solve", Run.SEMANTICS + "either-goal");

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void aTrivialTaskAgainstTheBareBrokerAndCamel() throws Exception {
        List<String> bare = bareProgram();
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            ours.add(seconds(SOLVE));
            theirs.add(seconds(bare));
        }

        System.out.printf(
                "trivial task %.2f s, bare broker and Camel %.2f s, ratio %.2f%n",
                median(ours), median(theirs), median(ours) / median(theirs));
    }

    private List<String> bareProgram() throws Exception {
        List<String> launched = launchersJava();
        List<String> java = launched.stream()
                .takeWhile(word -> !word.equals("-cp"))
                .filter(word -> !word.startsWith("-XX:SharedArchiveFile"))
                .toList();
        List<String> jvm = plus(java, "-cp", jarOfBareStart() + ":" + launched.get(launched.indexOf("-cp") + 1));
        Path classes = folder.resolve("classes.txt");
        String archive = "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
        seconds(plus(jvm, "-XX:DumpLoadedClassList=" + classes, BareStart.class.getName()));
        seconds(plus(jvm, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive));
        return plus(jvm, "-Xshare:on", archive, BareStart.class.getName());
    }

    /** The command that the launcher becomes, once it has built the project. */
    private static List<String> launchersJava() throws Exception {
        Process process = start(SOLVE);
        List<String> command = List.of();
        while (process.isAlive() && !command.contains(Main.class.getName())) {
            ProcessHandle.Info info = process.info();
            command = plus(info.command().stream().toList(), info.arguments().orElse(new String[0]));
            process.waitFor(20, TimeUnit.MILLISECONDS);
        }
        assertThat(process.waitFor()).isZero();
        assertThat(command).contains(Main.class.getName());
        return command;
    }

    /** The JVM archives only classes that come from jars. */
    private Path jarOfBareStart() throws Exception {
        Path jar = folder.resolve("bare.jar");
        Path classes = Path.of(BareStart.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String file = BareStart.class.getName().replace('.', '/') + ".class";
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), file);
        assertThat(jar).exists();
        return jar;
    }

    private static double seconds(List<String> command) throws Exception {
        long start = System.nanoTime();
        assertThat(start(command).waitFor())
                .as("the exit status of %s", command)
                .isZero();
        return (System.nanoTime() - start) / 1e9;
    }

    private static Process start(List<String> command) throws Exception {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
    }

    private static List<String> plus(List<String> words, String... more) {
        return Stream.concat(words.stream(), Stream.of(more)).toList();
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
