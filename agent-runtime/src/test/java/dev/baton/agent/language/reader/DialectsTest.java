package dev.baton.agent.language.reader;

import static dev.baton.agent.language.reader.Texts.errors;
import static dev.baton.agent.language.reader.Texts.read;
import static dev.baton.agent.language.reader.Texts.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectsTest {
    private static final String CREW = """
            (:types pilot cook - crew)
            (:action fly :agent ?p - pilot)
            (:action wave :agent ?c - crew :parameters (?to - crew))
            (:action fry :agent ?c - cook)
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:predicates (p))                                           | (:goal (p))         | PLAIN
            (:predicates (p))                                           | (:global-goal (p))  | PAPER
            (:predicates (p))                                           | (:private-goal (p)) | PAPER
            (:requirements :multi-agent)                                | (:shared-data)      | PAPER
            (:functions (f) - object)                                   | (:init)             | PAPER
            (:functions (f) - number (g))                               | (:init)             | PLAIN
            (:requirements :factored-privacy) (:functions (f) - object) | (:init)             | FACTORED
            (:predicates (:private (p)))                                | (:init)             | FACTORED
            (:predicates (:private ?a - agent (p ?a)))                  | (:init)             | UNFACTORED
            (:requirements :unfactored-privacy)                         | (:init)             | UNFACTORED
            """)
    void theDialectIsRecognisedFromTheContent(String domain, String problem, Dialect dialect) {
        assertThat(read(domain, problem).dialect()).isEqualTo(dialect);
    }

    @Test
    void twoWaysOfSayingWhatIsPrivateDoNotMix() {
        assertThat(errors("(:predicates (:private (p)))", "(:shared-data)"))
                .contains("p.pddl:2:1", "`:shared-data`", "d.pddl uses MA-PDDL's `:private`");
    }

    @Test
    void inAnAgentsOwnDomainTheActorIsThatAgent() {
        Role role = read(CREW, "(:objects Ann bob - pilot cat - cook)");

        assertThat(role.actions()).map(Action::name).containsExactly("fly", "wave");
        assertThat(role.actions().get(1).parameters())
                .containsExactly(
                        new Parameter("?c", List.of("ann")), new Parameter("?to", List.of("ann", "bob", "cat")));
    }

    @Test
    void inAnUnfactoredDomainTheActorRangesOverItsType() {
        Role role = read("(:requirements :unfactored-privacy)" + CREW, "(:objects ann bob - pilot cat - cook)");

        assertThat(role.actions().get(0).parameters()).containsExactly(new Parameter("?p", List.of("ann", "bob")));
    }

    @Test
    void privateBlocksMarkSymbolsAndObjects() {
        Role role = read("(:predicates (Open) (:private (Hidden ?x)))", "(:objects Door (:private Key) Lamp)");

        assertThat(role.symbols().values())
                .containsExactly(
                        new Symbol("Open", Symbol.Kind.PREDICATE, 0, false),
                        new Symbol("Hidden", Symbol.Kind.PREDICATE, 1, true));
        assertThat(role.objects().values())
                .containsExactly(
                        new DeclaredObject("Door", false),
                        new DeclaredObject("Key", true),
                        new DeclaredObject("Lamp", false));
    }

    @Test
    void aFactoredGoalThatTheAgentCannotStateIsLeftToAnother() {
        Role role = read("(:requirements :factored-privacy) (:predicates (p ?x))", """
                (:objects a) (:goal (and (p a) (p theirs) (or (p a) (unheard-of))))""");

        assertThat(show(role.goals())).isEqualTo("p(a)");
    }

    @Test
    void privateGoalsAreKeptApart() {
        Role role = read("(:predicates (p) (q))", "(:global-goal (p)) (:private-goal (and (q) (not (p))))");

        assertThat(show(role.goals())).isEqualTo("p()");
        assertThat(show(role.privateGoals())).isEqualTo("q(), !p()");
    }

    @Test
    void typesMayHaveSeveralParentsAndAlternatives() {
        Role role = read("""
                (:types duck - (either bird boat) raft - boat rock)
                (:constants flint - rock)
                (:action a :parameters (?x - boat ?y - (either bird rock) ?z - agent ?any))
                """, "(:objects d - duck r - raft ann - agent)");

        assertThat(role.actions().get(0).parameters())
                .map(parameter -> String.join(" ", parameter.objects()))
                .containsExactly("d r", "flint d", "ann", "flint d r ann");
    }
}
