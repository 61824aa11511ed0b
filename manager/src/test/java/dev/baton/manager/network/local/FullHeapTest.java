package dev.baton.manager.network.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Really fills the heap, in a JVM of its own. */
class FullHeapTest {
    @ParameterizedTest
    @CsvSource({"Parallel, 64", "Parallel, 4000000", "G1, 64"})
    void aFullHeapEndsTheTaskQuietlyAndIsGivenBack(String collector, String pieceBytes) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+Use" + collector + "GC",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=off",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hoarders.class.getName(),
                        pieceBytes)
                .redirectErrorStream(true)
                .start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(output.lines().filter(line -> !line.startsWith("Picked up ")))
                    .containsExactly("OUT_OF_MEMORY", "released");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    /** Agents that keep more memory in each phase, in pieces of a given size. */
    static final class Hoarders {
        public static void main(String[] arguments) {
            int pieceBytes = Integer.parseInt(arguments[0]);
            try (LocalNetwork network =
                    LocalNetwork.start(List.of(), assignment -> new ScriptedAgent(assignment, ScriptedAgent.FOR_EVER) {
                        private final List<List<byte[]>> hoard = new ArrayList<>();

                        @Override
                        void onPhase(int number) {
                            hoard.add(new ArrayList<>());
                            for (int kept = 0; kept < 200_000; kept += pieceBytes) {
                                hoard.get(number).add(new byte[pieceBytes]);
                            }
                        }
                    })) {
                System.out.println(network.run(ScriptedAgent.assignments("t", 4), Optional.empty(), progress -> {})
                        .ending()
                        .kind());
                System.gc();
                Runtime runtime = Runtime.getRuntime();
                long used = runtime.totalMemory() - runtime.freeMemory();
                System.out.println(used < runtime.maxMemory() / 2 ? "released" : used + " bytes are still held");
            }
        }
    }
}
