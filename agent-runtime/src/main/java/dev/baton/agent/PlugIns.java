package dev.baton.agent;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.refine.VotingPlugIns;
import dev.baton.schema.Assignment;
import dev.baton.spi.Election;
import dev.baton.spi.PlanView;
import dev.baton.spi.UtilityFunction;
import dev.baton.spi.VotingRule;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds the plug-ins that an assignment names, and holds them to their contracts. One that is missing, throws or answers
 * nonsense raises an {@link InputException}: it is the user's fault and not Baton's.
 */
final class PlugIns {
    private PlugIns() {}

    static VotingPlugIns of(Assignment role) {
        String agent = role.getRoster().get(role.getAgent());
        return new VotingPlugIns(
                role.getRoster(),
                Optional.ofNullable(role.getUtility())
                        .map(name -> utility(new Choice(agent, "utility function", name))),
                Optional.ofNullable(role.getVotingRule()).map(name -> rule(new Choice(agent, "voting rule", name))));
    }

    private static UtilityFunction utility(Choice choice) {
        return new CheckedUtility(choice, choice.find(UtilityFunction.class, UtilityFunction::name));
    }

    private static VotingRule rule(Choice choice) {
        VotingRule rule = choice.find(VotingRule.class, VotingRule::name);
        int length = choice.call(rule::rankingLength);
        if (length < 1) {
            throw choice.fault("it asks for rankings of " + length + " plans, and needs at least 1");
        }
        return new CheckedRule(choice, rule, length);
    }

    private record Choice(String agent, String kind, String name) {
        <T> T find(Class<T> type, Function<T, String> naming) {
            // The threads that run agents belong to libraries, which choose their context class loaders.
            List<T> all = call(() -> ServiceLoader.load(type, type.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList());
            List<T> named = call(() -> all.stream()
                    .filter(one -> name.equalsIgnoreCase(naming.apply(one)))
                    .toList());
            if (named.size() > 1) {
                throw fault("several classes have that name: "
                        + named.stream().map(one -> one.getClass().getName()).toList());
            } else if (named.isEmpty()) {
                List<String> names =
                        call(() -> all.stream().map(naming).sorted().toList());
                throw new InputException("error: agent " + agent + " has no " + kind + " `" + name + "`"
                        + (names.isEmpty() ? "" : ", only " + String.join(", ", names))
                        + "; put the plug-in's jar on every agent's class path, as with BATON_CLASSPATH");
            }
            return named.get(0);
        }

        <T> T call(Supplier<T> plugIn) {
            try {
                return plugIn.get();
            } catch (ServiceConfigurationError e) {
                throw fault(e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
            } catch (RuntimeException | LinkageError | AssertionError e) {
                StackTraceElement[] trace = e.getStackTrace();
                throw fault(e + (trace.length == 0 ? "" : ", at " + trace[0]));
            }
        }

        InputException fault(String what) {
            return new InputException("error: the " + kind + " `" + name + "` failed in agent " + agent + ": " + what);
        }
    }

    private record CheckedUtility(Choice choice, UtilityFunction function) implements UtilityFunction {
        @Override
        public String name() {
            return choice.name();
        }

        @Override
        public double rate(PlanView plan) {
            double rating = choice.call(() -> function.rate(plan));
            if (!Double.isFinite(rating)) {
                throw choice.fault("it rated a plan " + rating + ", which is no finite number");
            }
            return rating;
        }
    }

    private record CheckedRule(Choice choice, VotingRule rule, int rankingLength) implements VotingRule {
        @Override
        public String name() {
            return choice.name();
        }

        @Override
        public List<Integer> winners(Election election) {
            List<Integer> winners = choice.call(() -> List.copyOf(rule.winners(election)));
            List<Integer> ranked = election.agents().stream()
                    .flatMap(agent -> election.ranking(agent).stream())
                    .distinct()
                    .toList();
            if (winners.isEmpty() || !ranked.containsAll(winners)) {
                throw choice.fault("it chose " + winners + ", and must choose one or more of the plans " + ranked);
            }
            return winners;
        }
    }
}
