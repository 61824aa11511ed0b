package dev.baton.manager.console.negotiation;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.CallMessage;
import dev.baton.agent.message.CallMessage.NamedGoal;
import dev.baton.agent.message.EmptyPlanMessage;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.VoteMessage;
import dev.baton.manager.console.negotiation.Round.Said;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows the rounds of {@code refine}, and numbers the proposed plans as the agents do. */
final class RefineRounds {
    private final int agents;
    private final MessageDecoder decoder;
    private final List<BasePlan> plans = new ArrayList<>();
    private int[] goals = {};

    /** A plan that returns to the pool keeps the goal that was named for it. */
    private final Map<Integer, NamedGoal> named = new HashMap<>();

    /** Facts may still be relayed after the proposal that they belong to, so both wait here until the vote. */
    private final List<Glossary.Statement> said = new ArrayList<>();

    private final List<TraceMessage> proposals = new ArrayList<>();

    RefineRounds(int agents, MessageDecoder decoder) {
        this.agents = agents;
        this.decoder = decoder;
    }

    void note(List<Glossary.Statement> statements) {
        said.addAll(statements);
    }

    void open(EmptyPlanMessage opening) {
        goals = Ints.concat(goals, opening.open());
    }

    /** Ends the phase of the openings, or a round. */
    void endRound() {
        if (plans.isEmpty()) {
            plans.add(BasePlan.empty(goals, decoder));
        }
        said.clear();
        proposals.clear();
    }

    void call(int sender, CallMessage call, Round round) {
        call.plan().stream().filter(plan -> plan < plans.size()).forEach(plan -> {
            call.goal().ifPresent(goal -> named.put(plan, goal));
            round.baton = sender;
            round.plan = plan;
            round.subject = plans.get(plan);
            NamedGoal open = named.get(plan);
            round.goal = open == null ? "" : String.join(" ", BasePlan.telling(decoder.facts(open.fluents())));
        });
    }

    void propose(TraceMessage message) {
        proposals.add(message);
    }

    void vote(TraceMessage message, VoteMessage vote, Round round) {
        for (int turn = 0; turn < agents && round.subject instanceof BasePlan base; turn++) {
            int agent = (round.baton + turn) % agents;
            number(proposals.stream().filter(part -> part.sender() == agent).toList(), base, round);
        }
        proposals.clear();
        int plan = vote.plan().orElse(Round.NONE);
        int proposer = plan >= 0 && plan < plans.size() ? plans.get(plan).proposer() : Round.NONE;
        round.votes.add(new Said<>(message.seq(), new Snapshot.Vote(message.sender(), plan, proposer, vote.vetoes())));
    }

    /** An agent's refinements come in one part, or in one part each. */
    private void number(List<TraceMessage> parts, BasePlan base, Round round) {
        if (!parts.isEmpty() && decoder.decode(parts, said).orElse(null) instanceof ProposalMessage proposal) {
            for (int item = 0; item < proposal.refinements().size(); item++) {
                TraceMessage part = parts.get(Math.min(item, parts.size() - 1));
                BasePlan plan =
                        base.refinedBy(part.sender(), proposal.refinements().get(item), named.get(round.plan));
                round.offers.add(new Said<>(
                        part.seq(),
                        new Snapshot.Offer(part.sender(), plans.size(), plan.newSteps(), plan.newEffects())));
                plans.add(plan);
            }
        }
    }
}
