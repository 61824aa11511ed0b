package dev.baton.agent.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.sharing.PrivateNames;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrounderTest {
    private static final String PROBLEM = """
            (define (problem p) (:domain d) (:objects a b c d e f g h i j)
              (:init (on a) (shut b) (shut c) (shut d) (shut e) (next d e) (next c d) (next b c) (next a b) (next g h))
              (:goal (on e)))""";

    /** No join can match these conditions, so each step of the chain waits for the one before it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(or (on ?x) (spare ?x))",
                "(and (not (shut ?x)) (or (on ?x) (spare ?x)))",
                "(or (exists (?z) (spare ?z)) (on ?x))"
            })
    void anActionIsGroundAsSoonAsItsConditionMayHoldAndNotOtherwise(String condition) {
        Task task = ground("""
                (define (domain d) (:predicates (on ?x) (spare ?x) (shut ?x) (next ?x ?y))
                  (:action step :parameters (?x ?y)
                    :precondition (and (next ?x ?y) CONDITION) :effect (and (on ?y) (not (shut ?y)))))""".replace("CONDITION", condition));

        assertThat(task.operators())
                .extracting(operator -> task.vocabulary().name(operator.arguments()[0]))
                .containsExactly("a", "b", "c", "d");
    }

    /** Twenty million of the hundred million would not fit the heap, were they kept until they are counted. */
    @Test
    void tooManyActionsAreForeseen() {
        String domain = """
                (define (domain d) (:predicates (on ?x) (shut ?x) (next ?x ?y) (seen ?x))
                  (:action see :parameters (?x) :effect (seen ?x))
                  (:action many :parameters (?a ?b ?c ?d ?e ?f ?g ?h)
                    :precondition (and (seen ?a) (seen ?b) (seen ?c) (seen ?d) (seen ?e) (seen ?f)) :effect (on ?a)))""";

        assertThatThrownBy(() -> ground(domain))
                .hasMessageContainingAll("20000000", "`many`", "--max-ground-actions")
                .hasStackTraceContaining("ActionCounter.lookAhead");
    }

    private static Task ground(String domain) {
        Role role = RoleReader.read("ann", new SourceFile("d", domain), new SourceFile("p", PROBLEM), Limits.DEFAULT);
        Roster roster = new Roster(List.of("ann"), 0);
        Visibility visibility = new Visibility(roster, new Vocabulary(), new PrivateNames(role, roster));
        Grounder grounder = new Grounder(role, false, visibility, Limits.DEFAULT, new Cancellation());
        Arrays.stream(grounder.ownInitialFluents()).forEach(grounder::addInitial);
        grounder.expand();
        return grounder.finish();
    }
}
