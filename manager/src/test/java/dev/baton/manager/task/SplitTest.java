package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.Word;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
    private static final String DECLARATIONS = """
            (:types robot guard room) ; NOTE-TO-SELF
            (:predicates (clean ?r - room) (rang)
              (:private ?agent - robot (inside ?where - room ?who - robot))
              (:private ?agent - guard (bribed ?agent - guard)))
            (:functions (size ?r - room) - number (favourite ?who - robot) - room)
            """;
    private static final String ACTIONS = """
            (:action Sweep :agent ?me - robot :parameters (?r - room) :precondition (inside ?r ?me)
              :effect (and (clean ?r) (increase (total-cost) (size ?r))))
            (:action ring :agent ?me - guard :precondition (not (bribed ?me)) :effect (rang))
            """;
    private static final String PUBLIC_OBJECTS = "hall den - room Ann bob - robot gus - guard";
    private static final String PRIVATE_OBJECTS = "hall - room Ann bob - robot gus - guard (:private bob vault - room)";

    private final TaskFolder folder;

    SplitTest(@TempDir Path path) {
        folder = new TaskFolder(path);
    }

    private TaskFolder task(String actions, String objects, String rest) {
        return folder.domain("d.pddl", "d", DECLARATIONS + actions)
                .problem("p.pddl", "p", "(:objects " + objects + ")\n" + rest);
    }

    private static String text(AgentFiles agent) {
        return Word.fold(agent.domain().text() + agent.problem().text());
    }

    private static Formula fact(String symbol, String... arguments) {
        return new Formula.Literal(new Atom(symbol, List.of(arguments), Atom.TRUE), true);
    }

    @Test
    void eachAgentIsSentOnlyWhatItMaySee() {
        LoadedTask task = task(ACTIONS, PRIVATE_OBJECTS, """
                (:init (clean hall) (inside hall ann) (inside vault bob) (inside vault ann) (bribed gus)
                       (= (size hall) 2) (= (size vault) 31337))
                (:goal (and (rang) (clean vault)))""").load();
        AgentFiles ann = task.agents().get(0);
        AgentFiles bob = task.agents().get(1);
        AgentFiles gus = task.agents().get(2);

        assertThat(task.agents()).map(AgentFiles::name).containsExactly("Ann", "bob", "gus");
        assertThat(text(ann)).doesNotContain("vault", "31337", "bribed", "ring", "note-to-self");
        assertThat(text(gus)).doesNotContain("vault", "31337", "inside", "sweep");
        assertThat(ann.role().init()).isEqualTo(List.of(fact("clean", "hall"), fact("inside", "hall", "ann")));
        assertThat(bob.role().init()).isEqualTo(List.of(fact("clean", "hall"), fact("inside", "vault", "bob")));
        assertThat(ann.role().goals()).containsExactly(fact("rang"));
        assertThat(bob.role().goals()).containsExactly(fact("rang"), fact("clean", "vault"));
        assertThat(bob.role().objects().get("vault").secret()).isTrue();
        assertThat(bob.role().symbols().get("inside").secret()).isTrue();
        assertThat(bob.role().numbers().values()).map(BigDecimal::intValue).containsExactly(2, 31337);
        assertThat(ann.role().actions().get(0).parameters())
                .containsExactly(new Parameter("?me", List.of("ann")), new Parameter("?r", List.of("hall")));
        assertThat(task.world()).map(Role::dialect).containsExactly(Dialect.UNFACTORED);
        assertThat(task.openWorld()).isFalse();
        assertThat(task.warnings()).isEmpty();
    }

    @Test
    void anActionMeansTheSameAfterTheSplit() {
        LoadedTask task = task("""
                (:action Busy :agent ?me - robot :parameters (?r - room ?x - (either room guard))
                  :precondition (and (not (= ?r ?x)) (not (clean (favourite ?me)))
                                     (imply (rang) (exists (?r - room) (inside ?r ?me))))
                  :effect (and (assign (favourite ?me) ?r) (increase (total-cost) 0.25)
                               (forall (?s - room) (when (inside ?s ?me) (and (not (clean ?s))
                                                                              (increase (total-cost) (size ?s)))))))
                """, PUBLIC_OBJECTS, "(:goal (rang))").load();

        Action whole = task.world().get(0).actions().get(0);
        Action part = task.agents().get(0).role().actions().get(0);
        assertThat(part).usingRecursiveComparison().ignoringFields("parameters").isEqualTo(whole);
        assertThat(part.parameters().subList(1, 3)).isEqualTo(whole.parameters().subList(1, 3));
    }

    @Test
    void aLonePairWithAgentsIsUnfactoredWithoutSayingSo() {
        folder.domain("d.pddl", "d", "(:types robot) (:action beep :agent ?r - robot)")
                .problem("p.pddl", "p", "(:objects r2 (:private r1 r1 - robot) r3 - robot) (:goal (and))");

        assertThat(folder.load().agents()).map(AgentFiles::name).containsExactly("r1", "r3");
    }

    @Test
    void aQuantifiedGoalIsDealtOutPieceByPiece() {
        LoadedTask task = task(ACTIONS, PUBLIC_OBJECTS, "(:goal (forall (?r - robot) (or (= ?r bob) (inside den ?r))))")
                .load();

        assertThat(task.agents())
                .map(agent -> agent.role().goals())
                .containsExactly(List.of(fact("inside", "den", "ann")), List.of(), List.of());
    }

    @Test
    void aParameterThatOwnsAPrivateFactIsTheAgentItself() {
        LoadedTask task = task(
                        "(:action look :agent ?me - robot :parameters (?who - robot) :precondition (inside den ?who))",
                        PUBLIC_OBJECTS,
                        "(:goal (rang))")
                .load();

        assertThat(task.agents())
                .map(agent -> agent.role().actions().get(0).parameters().get(1).objects())
                .containsExactly(List.of("ann"), List.of("bob"));
        assertThat(task.warnings())
                .singleElement()
                .asString()
                .contains("d.pddl:7:10", "`?who` can only be the acting agent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :precondition (forall (?o - robot) (not (inside hall ?o)))                      | private `inside` facts
            :precondition (inside hall bob)                                                 | private `inside` facts
            :parameters (?g - guard) :precondition (bribed ?g)                              | private `bribed` facts
            :parameters (?o - robot) :precondition (or (rang) (inside hall ?o))             | private `inside` facts
            :parameters (?o - robot) :precondition (not (= ?me ?o)) :effect (inside hall ?o) | private `inside` facts
            :effect (forall (?r - room) (clean ?r))                                         | private objects
            :precondition (clean (favourite ?me))                                           | private objects
            :effect (clean vault)                                                           | it names `vault`
            """)
    void anActionThatNeedsAnotherAgentsSecretsIsRefused(String action, String reason) {
        assertThat(task("(:action pry :agent ?me - robot " + action + ")", PRIVATE_OBJECTS, "(:goal (rang))")
                        .errors())
                .startsWith("d.pddl:7:10: error: action `pry` cannot be split")
                .containsOnlyOnce(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(exists (?r - robot) (inside hall ?r))", "(inside vault ann)"})
    void aGoalThatNoOneAgentMaySeeIsRefused(String goal) {
        assertThat(task(ACTIONS, PRIVATE_OBJECTS, "(:goal " + goal + ")").errors())
                .startsWith("p.pddl:3:8: error: no one agent may see all of this goal");
    }

    @Test
    void aGoalThatExpandsPastTheLimitNamesItsOption() {
        assertThat(task(ACTIONS, PUBLIC_OBJECTS, "(:goal (forall (?a ?b ?c - room) (clean ?a)))")
                        .errors(new Limits(10_000, 20, 10, 10, 5)))
                .contains("limit of 5", "--max-formula-size");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:predicates (:private ?a - robot (busy)))              | no parameter of `busy` says which agent
            (:predicates (:private ?a - robot (likes ?x ?y - robot))) | call that one `?a`
            (:constants (:private hall broom))                      | `hall` owns private objects but is no agent
            (:constants (:private bob ann - robot))                 | the agent `ann` is private to `bob`
            (:action drift)                                         | add `:agent ?a - TYPE`
            """)
    void everythingPrivateAndEveryActionNeedsItsAgent(String section, String explanation) {
        assertThat(task(ACTIONS + section, PUBLIC_OBJECTS, "(:goal (rang))").errors())
                .containsOnlyOnce(explanation);
    }
}
