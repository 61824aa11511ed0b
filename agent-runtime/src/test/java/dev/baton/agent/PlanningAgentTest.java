package dev.baton.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.AgentState;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Outcome;
import dev.baton.schema.OwnStep;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanningAgentTest {
    private final AgentProgress progress = new AgentProgress();

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void anAgentOutlivesItsPlanAndCanBeAskedForMore(Strategy strategy) {
        PlanningAgent agent = agent(strategy, "(wise)");
        assertThat(progress.state()).isEqualTo(AgentState.ASSIGNED);

        Turn<Conclusion> planning = agent.plan();
        assertThat(progress.state()).isEqualTo(AgentState.EXCHANGING);
        assertThat(actions(TinyTask.alone(planning))).containsExactly("light", "read");

        for (int times = 0; times < 2; times++) {
            assertThat(progress.state()).isEqualTo(AgentState.PLANNED);
            Turn<Conclusion> improving = agent.improve(new ImprovementLimit(null));
            assertThat(progress.state()).isEqualTo(AgentState.IMPROVING);
            assertThat(actions(TinyTask.alone(improving))).containsExactly("light", "read");
        }
    }

    @Test
    void anAgentWithoutAPlanHasEndedAndTakesNoMoreWork() {
        PlanningAgent agent = agent(Strategy.FORWARD, "(and (wise) (oil))");

        assertThat(TinyTask.alone(agent.plan()).outcome()).isEqualTo(Outcome.UNSOLVABLE);
        assertThat(progress.state()).isEqualTo(AgentState.ENDED);
        assertThatThrownBy(() -> agent.improve(new ImprovementLimit(null)))
                .hasMessageContaining("from ENDED to IMPROVING");
    }

    private static List<String> actions(Conclusion conclusion) {
        return conclusion.plan().orElseThrow().getSteps().stream()
                .map(OwnStep::getAction)
                .toList();
    }

    private PlanningAgent agent(Strategy strategy, String goal) {
        Assignment assignment = Assignment.newBuilder()
                .setTask("lamp")
                .setAttempt(1)
                .setRoster(List.of("ann"))
                .setAgent(0)
                .setOpenWorld(false)
                .setPurpose(Purpose.SOLVE)
                .setStrategy(strategy)
                .setSeed(0)
                .setWithView(false)
                .setSavings(new Savings(true, true))
                .setLimits(new InputLimits(100, 1000L, 1000))
                .setDomain(new RoleFile("d.pddl", "(define (domain d) " + TinyTask.LAMP + ")"))
                .setProblem(
                        new RoleFile("p.pddl", "(define (problem p) (:domain d) (:init (oil)) (:goal " + goal + "))"))
                .build();
        return new PlanningAgent(assignment, progress, new Cancellation());
    }
}
