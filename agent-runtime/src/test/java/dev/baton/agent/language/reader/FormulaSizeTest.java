package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula that would expand too far is refused as it is read. */
class FormulaSizeTest {
    private static final String PREDICATE = "(:types none) (:predicates (p ?x))\n";
    private static final String TEN_OBJECTS = "(:objects a b c d e f g h i j)\n";
    private static final String HUGE = "(?a ?b ?c ?d ?e ?f ?g ?h ?i ?j ?k ?l ?m ?n ?o ?p ?q ?r ?s ?t)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:action a :precondition (exists HUGE (p ?a)))            | ''                                   | d.pddl:3:12
            (:action a :effect (forall HUGE (p ?a)))                  | ''                                   | d.pddl:3:12
            (:action a :effect (when (forall HUGE (p ?a)) (p a)))     | ''                                   | d.pddl:3:12
            ''                                                        | (:goal (forall HUGE (p ?a)))         | p.pddl:3:8
            ''                                                        | (:private-goal (exists HUGE (p ?a))) | p.pddl:3:16
            (:derived (p ?x) (exists HUGE (p ?a)))                    | ''                                   | d.pddl:3:18
            ''                                          | (:goal (forall HUGE (preference (p ?a))))          | p.pddl:3:8
            ''                                          | (:constraints (forall HUGE (always (p ?a))))       | p.pddl:3:15
            (:durative-action a :duration () :condition (forall HUGE (over all (p ?a))))           | ''      | d.pddl:3:34
            (:durative-action a :duration () :effect (when (at start (exists HUGE (p ?a))) (at end (p a)))) | '' | d.pddl:3:34
            """)
    void theRefusalNamesThePlaceTheLimitAndItsOption(String action, String goal, String place) {
        assertThat(Texts.errors(PREDICATE + action.replace("HUGE", HUGE), TEN_OBJECTS + goal.replace("HUGE", HUGE)))
                .startsWith(place)
                .contains("limit of 1000000", "--max-formula-size");
    }

    @Test
    void aFormulaMayHaveAsManyPartsAsTheLimitAndNoMore() {
        assertThat(readUnder(11).goals()).hasSize(1);
        assertThat(Texts.errors(() -> readUnder(10))).contains("limit of 10 parts");
    }

    @Test
    void aQuantifierOverNothingExpandsToNothing() {
        String goal = "(:goal (forall (?z - none) (forall " + HUGE + " (p ?a))))";

        assertThat(Texts.read(PREDICATE, TEN_OBJECTS + goal).goals()).hasSize(1);
    }

    private static Role readUnder(int parts) {
        SourceFile problem = Texts.problem(TEN_OBJECTS + "(:goal (forall (?x) (p ?x)))");
        return RoleReader.read("ann", Texts.domain(PREDICATE), problem, new Limits(1000, 10, 1, 1, parts));
    }
}
