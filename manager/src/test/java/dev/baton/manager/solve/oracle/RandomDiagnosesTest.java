package dev.baton.manager.solve.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.task.diagnosis.Diagnosis;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds what a diagnosis says against exhaustive search, and against real agents that follow its advice. */
class RandomDiagnosesTest {
    private static final int SEEDS = Integer.getInteger("baton.seeds", 40);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void whatIsCalledHopelessIsSo(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = Generator.task(family, seed);
            Team team = team(model, "");
            String warnings = String.join("\n", Diagnosis.warnings(team.task()));
            Transcript run = team.run(Strategy.FORWARD);
            boolean refuted = run.outcome().orElseThrow() == Outcome.UNSOLVABLE
                    && run.reports().get(0).getRounds() == 0;

            assertThat(warnings.contains("can find no plan"))
                    .as("seed %d: %s", seed, warnings)
                    .isEqualTo(refuted);
            assertThat(refuted && new Oracle(model).hasPlan()).isFalse();
            if (run.outcome().orElseThrow() == Outcome.SOLVED) {
                assertThat(team.planFrom(run.reports()).steps())
                        .as("seed %d: %s", seed, warnings)
                        .noneMatch(step -> warnings.contains("`" + step.action() + "` can never"));
            }
        }
    }

    @Test
    void theEntriesThatAreNamedBringEveryGoalIntoTheGraph() {
        int remedies = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = Generator.task(Family.OPEN_WITH_PARTIAL_SHARING, seed);
            Optional<String> advice = Diagnosis.whyNoPlan(team(model, "").task().agents(), /* openWorld= */ true)
                    .filter(why -> why.contains(":shared-data"));
            if (advice.isPresent()) {
                remedies++;
                Team mended = team(model, advice.get());
                for (int agent = 0; agent < model.agents(); agent++) {
                    assertThat(mended.graphOf(agent).getUnreachedGoals())
                            .as("seed %d: %s", seed, advice)
                            .isEmpty();
                }
            }
        }
        assertThat(remedies).isPositive();
    }

    /** The model's agents, with the entries that the advice has for each. */
    private Team team(Model model, String advice) {
        Pddl pddl = new Pddl(model);
        InlineTask task = new InlineTask(folder);
        for (int agent = 0; agent < model.agents(); agent++) {
            String entries = Pattern.compile(Pddl.name(agent) + ", in .*\\.pddl: (.*)")
                    .matcher(advice)
                    .results()
                    .map(line -> line.group(1))
                    .collect(Collectors.joining(" "));
            String problem = pddl.problem(agent).replace("(:shared-data ", "(:shared-data " + entries + " ");
            task.agent(Pddl.name(agent), pddl.domain(agent), problem);
        }
        return task.team();
    }
}
