package dev.baton.manager.solve.planning;

import dev.baton.spi.Election;
import dev.baton.spi.PlanView;
import dev.baton.spi.StepView;
import dev.baton.spi.UtilityFunction;
import dev.baton.spi.VotingRule;
import java.util.List;

/** The plug-ins that the tests' {@code META-INF/services} name. Each is called as its class is. */
public final class TestPlugIns {
    private TestPlugIns() {}

    abstract static class Named {
        public String name() {
            return getClass().getSimpleName();
        }
    }

    /** Would rather that others act. */
    public static final class Lazy extends Named implements UtilityFunction {
        @Override
        public double rate(PlanView plan) {
            return plan.defaultUtility()
                    + plan.steps().stream()
                            .filter(step -> step.agent().equals(plan.agent()))
                            .count();
        }
    }

    /** Ends the run with all that Bob's is shown of the first plan of three steps. */
    public static final class Telltale extends Named implements UtilityFunction {
        @Override
        public double rate(PlanView plan) {
            if (plan.agent().equals("Bob") && plan.steps().size() == 3) {
                throw new IllegalStateException(
                        plan.steps().stream().map(Telltale::describe).toList() + " open " + plan.openGoals());
            }
            return plan.defaultUtility();
        }

        private static String describe(StepView step) {
            return step.time() + " " + step.agent() + " " + step.action().orElse("-") + step.arguments() + " "
                    + step.preconditions() + step.effects();
        }
    }

    public static final class Undecided extends Named implements UtilityFunction {
        @Override
        public double rate(PlanView plan) {
            return Double.NaN;
        }
    }

    public static final class AnnDecides extends Named implements VotingRule {
        @Override
        public List<Integer> winners(Election election) {
            return election.ranking("Ann");
        }
    }

    public static final class BobDecides extends Named implements VotingRule {
        @Override
        public List<Integer> winners(Election election) {
            return election.ranking("Bob");
        }
    }

    /** Takes the second choice of the baton agent, where that has one. */
    public static final class RunnerUp extends Named implements VotingRule {
        @Override
        public int rankingLength() {
            return 2;
        }

        @Override
        public List<Integer> winners(Election election) {
            List<Integer> ranking = election.ranking(election.baton());
            return List.of(ranking.get(ranking.size() - 1));
        }
    }

    public static final class Rigged extends Named implements VotingRule {
        @Override
        public List<Integer> winners(Election election) {
            return List.of(4711);
        }
    }
}
