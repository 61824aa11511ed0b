package dev.baton.manager.plan.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.api.Outcome;
import dev.baton.api.Plan;
import dev.baton.api.Planner;
import dev.baton.api.Task;
import dev.baton.manager.plan.output.PlanText;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.Suite;
import dev.baton.manager.task.SuiteTask;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The validator against VAL, on plans for a folder of tasks and on small changes to them. CONTRIBUTING.md has the command. */
@EnabledIfSystemProperty(named = "val.program", matches = ".+")
@EnabledIfSystemProperty(named = "val.tasks", matches = ".+")
class ValAgreementTest {
    /** For each task, this many plans that VAL accepts are compared, and as many that it rejects. */
    private static final int OF_EACH_KIND = Integer.getInteger("val.count", 20);

    private static final int TRIES_PER_PLAN = 10;
    private static final Duration TIME_TO_PLAN = Duration.ofSeconds(Integer.getInteger("val.seconds", 5));

    @TempDir
    Path folder;

    private final List<String> disagreements = new ArrayList<>();
    private int compared;

    /** VAL judges only the state after simultaneous steps. Without time, Baton also judges each order of them. */
    private int stricter;

    @Test
    void theValidatorAgreesWithVal() throws IOException, InterruptedException {
        List<Path> places = Stream.of(System.getProperty("val.tasks").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        for (SuiteTask task : Suite.find(places, Limits.DEFAULT)) {
            Optional<String> plan = planFor(task).filter(text -> !text.isBlank());
            if (plan.isPresent()) {
                compare(task, plan.get());
            }
        }
        System.out.printf(
                "%d plans compared: %d fail only in some order of simultaneous steps, and %d other disagreements%n",
                compared, stricter, disagreements.size());

        assertThat(compared).isPositive();
        assertThat(disagreements).isEmpty();
    }

    /** Baton's own, unless {@code val.plans} names a folder with a file such as {@code depots/p01.plan}. */
    private static Optional<String> planFor(SuiteTask task) throws IOException, InterruptedException {
        String plans = System.getProperty("val.plans");
        if (plans != null) {
            Path file = Path.of(plans, task.name() + ".plan");
            return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
        }
        List<Path> paths = task.paths();
        Task loaded = paths.size() == 1
                ? Task.fromFolder(paths.get(0))
                : Task.builder().files(paths.get(0), paths.get(1)).load();
        Outcome outcome = Planner.inProcess().withTimeout(TIME_TO_PLAN).solve(loaded);
        if (outcome.plan().isEmpty()) {
            System.out.printf("%s: no plan: %s%n", task.name(), outcome.reason());
        }
        return outcome.plan().map(Plan::toIpc);
    }

    private void compare(SuiteTask task, String original) throws IOException, InterruptedException {
        LoadedTask loaded = task.load(Limits.DEFAULT);
        PlanValidator validator = new PlanValidator(loaded.world(), loaded.openWorld());
        Val val = new Val(System.getProperty("val.program"), task, folder);
        PlanChanges changes = new PlanChanges(
                Tasks.ipc(original),
                loaded.world().get(0),
                new Random(task.name().hashCode()));
        Set<String> seen = new HashSet<>();
        int valid = 0;
        int broken = 0;
        for (int tries = 0; tries < TRIES_PER_PLAN * OF_EACH_KIND && Math.min(valid, broken) < OF_EACH_KIND; tries++) {
            String plan = tries == 0 ? original : changes.next();
            if (!seen.add(plan)) {
                continue;
            }
            Val.Judgement theirs = val.judge(plan);
            if ((theirs.valid() ? valid : broken) < OF_EACH_KIND) {
                valid += theirs.valid() ? 1 : 0;
                broken += theirs.valid() ? 0 : 1;
                Verdict ours = validator.validate(Tasks.ipc(plan));
                if (theirs.valid()
                        && ours instanceof Verdict.Invalid invalid
                        && invalid.reason().contains("in every order")) {
                    stricter++;
                } else if (!agree(ours, theirs)) {
                    disagreements.add("%s: Baton: %s%nVAL: %s%s"
                            .formatted(task.name(), PlanText.verdict(ours).strip(), theirs.output(), plan));
                }
            }
        }
        compared += valid + broken;
        System.out.printf("%s: %d valid and %d broken plans%n", task.name(), valid, broken);
    }

    private static boolean agree(Verdict ours, Val.Judgement theirs) {
        if (!(ours instanceof Verdict.Valid valid)) {
            return ours instanceof Verdict.Invalid && !theirs.valid();
        }
        return theirs.valid()
                && valid.quality()
                        .metric()
                        .map(BigDecimal::doubleValue)
                        .map(metric -> theirs.metric()
                                .filter(value -> Math.abs(value - metric) <= 1e-4 + 1e-5 * Math.abs(metric))
                                .isPresent())
                        .orElse(true);
    }
}
