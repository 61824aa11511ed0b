package dev.baton.manager.task.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.privacy.DrySearch;
import dev.baton.agent.task.Cancellation;
import dev.baton.manager.solve.InlineTask;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrySearchTest {
    /** An odd number of coins cannot be turned up in pairs. */
    @Test
    void aSearchThatMayKeepTooFewStatesProvesNothing(@TempDir Path folder) {
        List<Role> roles = new InlineTask(folder)
                .agent("ann", """
                (:predicates (up ?c))
                (:action raise :parameters (?a ?b) :precondition (and (not (= ?a ?b)) (not (up ?a)) (not (up ?b)))
                  :effect (and (up ?a) (up ?b)))
                """, "(:objects a b c d e f g h i j k l m) (:init) (:goal (forall (?c) (up ?c)))")
                .team()
                .task()
                .world();

        assertThat(DrySearch.of(roles, false, Strategy.AUTO, Limits.DEFAULT, 100_000, new Cancellation())
                        .outcome())
                .isEqualTo(Outcome.UNSOLVABLE);
        assertThat(DrySearch.of(roles, false, Strategy.AUTO, Limits.DEFAULT, 10, new Cancellation())
                        .outcome())
                .isEqualTo(Outcome.LIMIT);
    }
}
