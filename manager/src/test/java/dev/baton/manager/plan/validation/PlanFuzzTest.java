package dev.baton.manager.plan.validation;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.plan.output.PlanText;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** Any file gives a verdict, or a refusal that shows its place. */
class PlanFuzzTest {
    private static final String DOMAIN = """
            (:predicates (at ?x) (lit ?x)) (:functions (toll ?x) - number)
            (:action go :parameters (?x ?y) :precondition (at ?x)
              :effect (and (not (at ?x)) (at ?y) (increase (total-cost) (toll ?y))))
            (:action light :effect (forall (?x) (when (at ?x) (lit ?x))))
            """;
    private static final String PROBLEM = "(:objects a b) (:init (at a) (= (toll b) 2)) (:goal (lit b))";

    private final List<Role> roles = List.of(Tasks.role("ann", DOMAIN, PROBLEM), Tasks.role("bob", DOMAIN, PROBLEM));

    static Stream<byte[]> seeds() {
        return Stream.of(
                        "; café\r\n(go a b)\r\n(LIGHT)",
                        "0: (go a b) [1.0]\n1.5: (light)\n1.5: (light)\n2: (go b a)",
                        """
                        {"status": "solved", "orderings": [[1, 2]], "metrics": {"cost": 2e0, "met": [true, null]},
                         "steps": [{"id": 1, "time": 0, "agent": "ann", "action": "go", "args": ["a", "b"]},
                                   {"id": 2, "time": 1.5, "action": "light"}, {"id": 3, "time": 0, "action": "light"}]}
                        """)
                .flatMap(seed -> Stream.of(seed.getBytes(UTF_8), seed.getBytes(UTF_16)));
    }

    @Timeout(20)
    @MethodSource("seeds")
    @DictionaryEntries({"(light)", "0: (light)", "{\"action\": \"light\"},", "[2, 3],", "e999999999", "\\u0000"})
    @FuzzTest
    void read(byte[] input) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            SourceFile file = SourceFile.read(Files.write(disk.getPath("plan"), input), Limits.DEFAULT);
            Verdict verdict = new PlanValidator(roles, false, 10_000).validate(PlanReader.read(file, Limits.DEFAULT));

            assertThat(PlanText.verdict(verdict)).contains("plan");
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).containsPattern("^plan:\\d+:\\d+: error: ");
        }
    }
}
