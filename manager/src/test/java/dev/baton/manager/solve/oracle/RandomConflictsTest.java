package dev.baton.manager.solve.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Conjunct;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.oracle.Model.Claim;
import dev.baton.manager.solve.oracle.Model.Clause;
import dev.baton.manager.task.diagnosis.GoalConflict;
import dev.baton.manager.task.world.FormulaText;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the goals that are said to be impossible together against exhaustive search. */
class RandomConflictsTest {
    private static final int TASKS = Integer.getInteger("baton.seeds", 60) / 20;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theyHaveNoPlanAndNoSetIsSmaller(Family family) {
        // Few random tasks need more than one goal to be impossible, so those are looked for apart.
        for (boolean several : List.of(false, true)) {
            IntStream.iterate(0, seed -> seed + 1)
                    .filter(seed -> {
                        Model model = Generator.task(family, seed);
                        return !new Oracle(model).hasPlan() && (fewestImpossible(model) > 1) == several;
                    })
                    .limit(TASKS)
                    .forEach(seed -> check(family, seed));
        }
    }

    private void check(Family family, int seed) {
        Model model = Generator.task(family, seed);
        Pddl pddl = new Pddl(model);
        InlineTask task = new InlineTask(folder);
        IntStream.range(0, model.agents())
                .forEach(agent -> task.agent(Pddl.name(agent), pddl.domain(agent), pddl.problem(agent)));

        GoalConflict conflict =
                GoalConflict.in(task.team().task().world(), model.openWorld(), ChronoUnit.FOREVER.getDuration());

        Set<Clause> named = conflict.goals().stream()
                .flatMap(List::stream)
                .map(copy -> clauseOf(copy, model))
                .collect(Collectors.toSet());
        String context = "%s, seed %d: %s%n%s".formatted(family, seed, conflict.text(), pddl);
        assertThat(hasPlan(model, named)).as(context).isFalse();
        // Where values are hidden, agents may give up, or infer more than the oracle credits them with.
        if (!family.partial) {
            assertThat(conflict.smallest()).as(context).isTrue();
            assertThat(conflict.goals()).as(context).hasSize(fewestImpossible(model));
        }
    }

    private static Clause clauseOf(Conjunct copy, Model model) {
        String text = new FormulaText(copy.role()).formula(copy.formula());
        return model.goals().stream()
                .filter(goal -> Pddl.name(goal.agent()).equals(copy.role().agent())
                        && Pddl.clause(goal.clause()).equals(text))
                .map(Claim::clause)
                .findFirst()
                .orElseThrow();
    }

    private static int fewestImpossible(Model model) {
        List<Clause> goals =
                model.goals().stream().map(Claim::clause).distinct().toList();
        return IntStream.range(0, 1 << goals.size())
                .filter(set -> !hasPlan(
                        model,
                        goals.stream()
                                .filter(goal -> (set >> goals.indexOf(goal) & 1) == 1)
                                .collect(Collectors.toSet())))
                .map(Integer::bitCount)
                .min()
                .orElseThrow();
    }

    private static boolean hasPlan(Model model, Set<Clause> goals) {
        List<Claim> kept = model.goals().stream()
                .filter(goal -> goals.contains(goal.clause()))
                .toList();
        return new Oracle(new Model(
                        model.openWorld(),
                        model.agents(),
                        model.variables(),
                        model.init(),
                        model.actions(),
                        kept,
                        List.of()))
                .hasPlan();
    }
}
