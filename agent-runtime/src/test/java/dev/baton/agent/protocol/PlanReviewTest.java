package dev.baton.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.sharing.PrivateNames;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanReviewTest {
    private final Task task = ground();

    @Test
    void aPlanThatWorksInEveryOrderPasses() {
        assertThat(fault(List.of("light", "read", "snuff"), 0, 1, 1, 2)).isEmpty();
    }

    @Test
    void aProviderMustBeOrderedBeforeItsConsumer() {
        assertThat(fault(List.of("light", "read"))).contains("(lit) of read may not hold");
    }

    @Test
    void aStepThatMayComeBetweenThemIsAFault() {
        assertThat(fault(List.of("light", "read", "snuff"), 0, 1, 0, 2)).contains("(lit) of read may not hold");
    }

    @Test
    void stepsWhoseEffectsClashMustBeOrdered() {
        assertThat(fault(List.of("light", "snuff"))).contains("unordered with a step that changes");
    }

    @Test
    void theGoalMustHold() {
        assertThat(fault(List.of("light"))).contains("the goal (wise)");
    }

    private String fault(List<String> actions, Integer... orderings) {
        PlanReview review = new PlanReview(task);
        for (int id = 0; id < actions.size(); id++) {
            String action = actions.get(id);
            Operator operator = task.operators().stream()
                    .filter(any -> any.action().equals(action))
                    .findFirst()
                    .orElseThrow();
            review.addStep(id, operator, operator.effects());
        }
        for (int i = 0; i < orderings.length; i += 2) {
            review.addOrderings(List.of(new Ordering(orderings[i], orderings[i + 1])));
        }
        return review.findFault().orElse("");
    }

    private static Task ground() {
        String domain = """
                (define (domain d) (:predicates (lit) (wise))
                  (:action light :effect (lit))
                  (:action read :precondition (lit) :effect (wise))
                  (:action snuff :effect (not (lit))))""";
        String problem = "(define (problem p) (:domain d) (:goal (wise)))";
        Role role = RoleReader.read("ann", new SourceFile("d", domain), new SourceFile("p", problem), Limits.DEFAULT);
        Roster roster = new Roster(List.of("ann"), 0);
        Visibility visibility = new Visibility(roster, new Vocabulary(), new PrivateNames(role, roster));
        Grounder grounder = new Grounder(role, false, visibility, Limits.DEFAULT, new Cancellation());
        grounder.expand();
        return grounder.finish();
    }
}
