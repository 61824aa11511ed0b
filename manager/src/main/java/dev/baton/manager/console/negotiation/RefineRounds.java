package dev.baton.manager.console.negotiation;

import dev.baton.agent.plan.Ordering;
import dev.baton.manager.console.negotiation.Round.Said;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Glossary.Statement;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Follows the rounds of {@code refine}, and numbers the proposed plans as the agents do. */
final class RefineRounds {
    private record Proposed(long seq, int agent, int item, Datum refinement) {}

    private final int agents;
    private final List<BasePlan> plans = new ArrayList<>();

    /** A plan that returns to the pool keeps the goal that was named for it. */
    private final Map<Integer, List<Statement>> named = new HashMap<>();

    private final List<Statement> said = new ArrayList<>();
    private final List<Proposed> proposed = new ArrayList<>();

    RefineRounds(int agents) {
        this.agents = agents;
    }

    /** Facts may still be relayed after the message that they belong to, so they wait here until the vote. */
    void note(List<Statement> statements) {
        said.addAll(statements);
    }

    /** Ends the phase of the openings, or a round. */
    void nextCall() {
        if (plans.isEmpty()) {
            plans.add(new BasePlan(related("GOAL").stream()
                    .map(goal -> new Statement(goal.author(), "PRECONDITION", 0, BasePlan.GOAL, 0, goal.facts()))
                    .toList()));
        }
        said.clear();
        proposed.clear();
    }

    void call(TraceMessage message, Datum call, Round round) {
        int plan = call.number("plan");
        if (plan >= 0 && plan < plans.size()) {
            round.baton = message.sender();
            round.plan = plan;
            round.sketch = plans.get(plan);
            nameGoal(round);
        }
    }

    void propose(TraceMessage message, Datum proposal, Round round) {
        nameGoal(round);
        int item = (int) proposed.stream()
                .filter(earlier -> earlier.agent() == message.sender())
                .count();
        for (Datum refinement : proposal.children("refinements")) {
            proposed.add(new Proposed(message.seq(), message.sender(), item++, refinement));
        }
    }

    void vote(TraceMessage message, Datum vote, Round round) {
        if (round.sketch instanceof BasePlan base) {
            proposed.sort(Comparator.comparingInt(offer -> Math.floorMod(offer.agent() - round.baton, agents)));
            proposed.forEach(offer -> number(offer, base, round));
        }
        proposed.clear();
        int plan = vote.number("plan");
        int proposer = plan >= 0 && plan < plans.size() ? plans.get(plan).proposer() : Round.NONE;
        round.votes.add(
                new Said<>(message.seq(), new Snapshot.Vote(message.sender(), plan, proposer, vote.numbers("vetoes"))));
    }

    private void nameGoal(Round round) {
        List<Statement> goal = related("GOAL");
        if (!goal.isEmpty()) {
            named.put(round.plan, goal);
        }
        round.goal =
                String.join(" ", BasePlan.telling(BasePlan.facts(named.getOrDefault(round.plan, List.of()).stream())));
    }

    private void number(Proposed offer, BasePlan base, Round round) {
        List<Statement> statements = new ArrayList<>(said.stream()
                .filter(statement -> statement.author() == offer.agent()
                        && statement.item() == offer.item()
                        && !statement.relation().equals("GOAL"))
                .toList());
        int supporter = offer.refinement().number("supporter");
        for (Statement goal : supporter < 0 ? List.<Statement>of() : named.getOrDefault(round.plan, List.of())) {
            statements.add(new Statement(offer.agent(), "LINK", offer.item(), goal.step(), supporter, goal.facts()));
        }
        List<Integer> pairs = offer.refinement().numbers("orderings");
        List<Ordering> orderings = IntStream.range(0, pairs.size() / 2)
                .mapToObj(i -> new Ordering(pairs.get(2 * i), pairs.get(2 * i + 1)))
                .toList();
        BasePlan plan = new BasePlan(base, offer.agent(), offer.refinement().count("stepCosts"), statements, orderings);
        round.offers.add(new Said<>(
                offer.seq(), new Snapshot.Offer(offer.agent(), plans.size(), plan.newSteps(), plan.newEffects())));
        plans.add(plan);
    }

    private List<Statement> related(String relation) {
        return said.stream()
                .filter(statement -> statement.relation().equals(relation))
                .toList();
    }
}
