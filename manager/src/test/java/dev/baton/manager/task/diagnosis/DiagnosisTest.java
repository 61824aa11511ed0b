package dev.baton.manager.task.diagnosis;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    private static final String UPLANDS_SHARING = "((whereabouts ?c - crate) - stop) - (either Coast Store)";

    @TempDir
    Path folder;

    @Test
    void aGoalIsTracedToTheNearestMissingPrecondition() {
        LoadedTask task = alone(
                "(:predicates (key) (open) (inside) (warm))" + action("unlock", "(key)", "(open)")
                        + action("enter", "(open)", "(inside)"),
                "(:init) (:goal (and (inside) (warm)))");

        assertThat(why(task)).isEqualTo("""
                the goal (inside) is out of reach, even if no action undid anything.
                  `enter` would give (inside), but needs (open).
                  `unlock` would give (open), but needs (key).
                  (key) does not hold at the start, and no action can bring it about.
                Also out of reach: (warm).""");
    }

    @Test
    void theTrailLeadsThroughPeers() throws IOException {
        LoadedTask task = example("coast.pddl", "(= (whereabouts salt) harbour)", "");

        assertThat(why(task))
                .containsSubsequence(
                        "the goal (stocked salt) is out of reach for Store,",
                        "Store's `put-away salt gate",
                        "Store does not have (= (whereabouts salt) gate) at the start")
                .doesNotContain("shar");
        assertThat(why(example("coast.pddl", "{market boatyard}", "{boatyard}")))
                .containsSubsequence("Store's `put-away salt", "Upland's `set-down ram salt", "Coast can reach");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(road yard dock)", "(free van)", "(at van yard)"})
    void theFactThatWasLeftOutIsBlamedAndNoFarFetchedOne(String forgotten) {
        String domain = """
                (:types van box place)
                (:predicates (road ?a ?b - place) (at ?v - van ?p - place) (free ?v - van) (lies ?b - box ?p - place)
                  (in ?b - box ?v - van))
                (:action drive :parameters (?v - van ?a ?b - place)
                  :precondition (and (at ?v ?a) (road ?a ?b)) :effect (and (not (at ?v ?a)) (at ?v ?b)))
                (:action load :parameters (?b - box ?v - van ?p - place)
                  :precondition (and (at ?v ?p) (lies ?b ?p) (free ?v)) :effect (and (in ?b ?v) (not (free ?v))))
                (:action unload :parameters (?b - box ?v - van ?p - place)
                  :precondition (and (at ?v ?p) (in ?b ?v)) :effect (and (lies ?b ?p) (free ?v)))""";
        String problem = """
                (:objects van wreck - van tea rice - box dock yard shop ditch - place)
                (:init (road yard dock) (road dock yard) (road yard shop) (road shop yard) (lies tea shop) (lies rice shop)
                  (at van yard) (free van) (at wreck ditch) (free wreck))
                (:goal (lies tea dock))""";

        assertThat(why(alone(domain, problem.replace(forgotten, ""))).lines())
                .last(InstanceOfAssertFactories.STRING)
                .startsWith("  " + forgotten.replace("van yard)", "van"));
    }

    @Test
    void actionsThatWaitForEachOtherAreACircle() {
        LoadedTask task = alone(
                "(:predicates (hen) (egg))" + action("lay", "(hen)", "(egg)") + action("hatch", "(egg)", "(hen)"),
                "(:init) (:goal (egg))");

        assertThat(why(task)).containsSubsequence("`lay`", "`hatch`", "a circle");
    }

    @Test
    void inAnOpenWorldAnUnstatedFactIsSaidToBeUnknown() {
        LoadedTask task = alone(
                "(:predicates (locked) (inside))" + action("enter", "(not (locked))", "(inside)"),
                "(:init) (:global-goal (inside))");

        assertThat(why(task)).contains("needs (not (locked))", "unknown, not false");
    }

    @Test
    void whereSharingIsTheCauseTheNamedEntryMendsIt() throws IOException {
        String entry = "(= (whereabouts ?x1) {harbour market gate}) - Coast";

        assertThat(why(example("upland.pddl", UPLANDS_SHARING, "")))
                .contains(
                        "Upland can reach (= (whereabouts salt) gate), but tells neither Store nor Coast.",
                        "More sharing would mend this")
                .containsOnlyOnce(", in ")
                .contains("Upland, in " + folder.resolve("upland.pddl") + ": " + entry + "\n");
        assertThat(new Team(example("upland.pddl", UPLANDS_SHARING, entry), 0).steps(Strategy.FORWARD))
                .contains("set-down ram cheese market");
    }

    @Test
    void aMisspeltAgentIsWarnedOfAndItsEntryNamed() throws IOException {
        LoadedTask task = example("upland.pddl", "(either Coast Store)", "Caost");

        assertThat(task.warnings()).singleElement().asString().contains("`Caost` is no agent", "did you mean `Coast`?");
        assertThat(why(task)).contains("upland.pddl: (= (whereabouts ?x1) {harbour market gate}) - Coast\n");
    }

    @Test
    void sharingIsNotBlamedWhereItIsNotEnough() {
        assertThat(why(baking("(flour)", "(oven)")))
                .contains("bob can reach (flour), but does not tell ann.", "bob, in ", ": (flour) - ann");
        assertThat(why(baking("(flour)", ""))).doesNotContain("shar", "tell");
    }

    @Test
    void variablesOnWhichAgentsDisagreeAreNotJoined() {
        assertThat(why(baking("(flour)", "(oven) (not (flour))"))).doesNotContain("shar");
    }

    @Test
    void noAgentIsToldThatItIsAnother() {
        String domain = "(:constants ann bob) (:predicates (me ?a) (signed))" + action("sign", "(me bob)", "(signed)");
        LoadedTask task = new InlineTask(folder)
                .agent("ann", domain, "(:init (me ann)) (:global-goal (signed))")
                .agent("bob", "(:constants ann bob) (:predicates (me ?a))", "(:init (me bob))")
                .team()
                .task();

        assertThat(why(task)).doesNotContain("shar");
    }

    @Test
    void aTaskWhoseGoalsAreInReachHasNoDiagnosis() throws IOException {
        LoadedTask task = example("upland.pddl", "", "");

        assertThat(Diagnosis.whyNoPlan(task.agents(), task.openWorld())).isEmpty();
        assertThat(Diagnosis.warnings(task)).isEmpty();
    }

    @Test
    void actionsThatCanNeverApplyAreWarnedOfAndIdleOnesAreNot() {
        LoadedTask task = alone(
                "(:types ghost room) (:predicates (done) (here) (lit ?r - room))"
                        + action("finish", "", "(done)")
                        + action("idle", "(here)", "(here)")
                        + action("waver", "(done) (not (done))", "(not (here))")
                        + "(:action read :parameters (?r - room) :precondition (and (done) (lit ?r)) :effect (done))"
                        + "(:action haunt :parameters (?g - ghost) :effect (done))",
                "(:objects Hall - room) (:init) (:goal (done))");
        LoadedTask idle =
                alone("(:predicates (here))" + action("idle", "(here)", "(here)"), "(:init (here)) (:goal (here))");

        assertThat(Diagnosis.warnings(idle)).isEmpty();
        assertThat(Diagnosis.warnings(task))
                .map(warning -> warning.substring(warning.indexOf('`')))
                .containsExactly(
                        "`idle` can never apply: the nearest, `idle`, needs (here), which is out of reach",
                        "`waver` can never apply: its precondition asks for a fact and for its negation",
                        "`read` can never apply: the nearest, `read Hall`, needs (lit Hall), which is out of reach",
                        "`haunt` can never apply: no objects fit its parameters");
    }

    @Test
    void anActionIsAliveIfOneOfTheAgentsWithItsDomainCanTakeIt() {
        String domain = "(:predicates (wings) (flown))" + action("fly", "(wings)", "(flown)");
        LoadedTask task = new InlineTask(folder)
                .agent("bird", domain, "(:init (wings)) (:global-goal (flown))")
                .agent("cow", domain, "(:init)")
                .team()
                .task();

        assertThat(Diagnosis.warnings(task)).isEmpty();
    }

    @Test
    void anUnfactoredTasksActionNeedsAnAgentOfItsType() {
        LoadedTask task = new InlineTask(folder)
                .unfactored(
                        "(:requirements :unfactored-privacy) (:types cook pilot) (:predicates (fed))"
                                + "(:action cook :agent ?a - cook :parameters () :effect (fed))"
                                + "(:action fly :agent ?a - pilot :parameters () :effect (fed))",
                        "(:objects ann bob - cook) (:init) (:goal (fed))")
                .task();

        assertThat(Diagnosis.warnings(task)).singleElement().asString().contains("`fly` can never apply");
    }

    /** Ann bakes with what only Bob may have. They share nothing. */
    private LoadedTask baking(String bobHas, String annHas) {
        String symbols = "(:predicates (flour) (oven) (bread))";
        return new InlineTask(folder)
                .agent(
                        "ann",
                        symbols + action("bake", "(oven) (flour)", "(bread)"),
                        "(:init " + annHas + ") (:global-goal (bread))")
                .agent("bob", symbols, "(:init " + bobHas + ")")
                .team()
                .task();
    }

    private LoadedTask alone(String domain, String problem) {
        return new InlineTask(folder).agent("ann", domain, problem).team().task();
    }

    private LoadedTask example(String changed, String from, String to) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(Path.of("../scenarios/transport-example"))) {
            files = listed.toList();
        }
        for (Path file : files) {
            String text = Files.readString(file);
            Files.writeString(
                    folder.resolve(file.getFileName()), file.endsWith(changed) ? text.replace(from, to) : text);
        }
        return new TaskLoader(Limits.DEFAULT).folder(folder);
    }

    private static String why(LoadedTask task) {
        return Diagnosis.whyNoPlan(task.agents(), task.openWorld()).orElseThrow();
    }
}
