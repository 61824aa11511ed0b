package dev.baton.agent.privacy;

import dev.baton.agent.PlanningAgent;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A brief search by the agents on the calling thread, for someone who holds all the files and asks if there is a plan.
 *
 * @param outcome {@code SOLVED}, {@code UNSOLVABLE} or {@code LIMIT}
 * @param plan the parts of the plan that they found, in roster order
 * @param cutShort whether a longer search could come to more
 */
public record DrySearch(Outcome outcome, List<PlanPart> plan, boolean cutShort) {
    private static final int MOST_ROUNDS = 2_000;
    private static final RoleFile NO_FILE = new RoleFile("", "");

    /**
     * Throws where an agent would refuse its task.
     *
     * @param mostStates of all agents together, which bounds the memory
     */
    public static DrySearch of(
            List<Role> roles,
            boolean openWorld,
            Strategy strategy,
            Limits limits,
            long mostStates,
            Cancellation cancellation) {
        List<String> names = roles.stream().map(Role::agent).toList();
        List<AgentProgress> all =
                Stream.generate(AgentProgress::new).limit(roles.size()).toList();
        BooleanSupplier spent = () -> all.get(0).round() > MOST_ROUNDS
                || all.stream().mapToLong(AgentProgress::expansions).sum() > mostStates;
        SortedMap<Integer, PlanPart> parts = new TreeMap<>();
        LocalAgents agents = new LocalAgents(cancellation);
        for (int place = 0; place < roles.size(); place++) {
            PlanningAgent agent = new PlanningAgent(
                    assignment(names, place, openWorld, strategy, limits),
                    roles.get(place),
                    all.get(place),
                    cancellation);
            int own = place;
            agents.add(
                    agent.visibility(),
                    all.get(place),
                    until(spent, agent.plan()).map(conclusion -> {
                        conclusion.plan().ifPresent(part -> parts.put(own, part));
                        return conclusion;
                    }));
        }
        Outcome outcome = agents.run();
        return new DrySearch(outcome, List.copyOf(parts.values()), outcome == Outcome.LIMIT && spent.getAsBoolean());
    }

    /** An agent that gives up falls silent, and so stops the others. */
    private static Turn<Conclusion> until(BooleanSupplier spent, Turn<Conclusion> turn) {
        if (!(turn instanceof Turn.Say<Conclusion> say)) {
            return turn;
        }
        return spent.getAsBoolean()
                ? Turn.done(Conclusion.gaveUp(""))
                : new Turn.Say<>(
                        say.message(), heard -> until(spent, say.resume().apply(heard)));
    }

    private static Assignment assignment(
            List<String> names, int place, boolean openWorld, Strategy strategy, Limits limits) {
        return new Assignment(
                "dry-search",
                /* attempt= */ 0,
                names,
                place,
                NO_FILE,
                NO_FILE,
                openWorld,
                Purpose.SOLVE,
                strategy,
                /* seed= */ 0L,
                new InputLimits(limits.nesting(), limits.groundActions(), limits.formulaSize()),
                /* withView= */ false,
                new Savings(true, true),
                /* improvement= */ null,
                /* utility= */ null,
                /* votingRule= */ null,
                /* withResidents= */ false);
    }
}
