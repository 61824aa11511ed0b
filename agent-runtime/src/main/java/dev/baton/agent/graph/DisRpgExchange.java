package dev.baton.agent.graph;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.LevelsMessage;
import dev.baton.agent.message.LevelsMessage.Claim;
import dev.baton.agent.message.LevelsMessage.ReachedFluent;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Builds the dis-RPG, together with the peers. */
final class DisRpgExchange {
    private final Task task;
    private final DisRpg graph;
    private final GoalExchange.Agreement agreed;

    DisRpgExchange(GoalExchange.Agreement agreed, Achievers achievers) {
        this.task = agreed.task();
        this.graph = new DisRpg(task, agreed.weights(), achievers);
        this.agreed = agreed;
    }

    /** The first phase also carries the claims on goals. If there are any, {@code settleAgain} takes over from here. */
    Turn<ExchangeResult> run(Function<List<Claim>, Turn<ExchangeResult>> settleAgain) {
        return tell(agreed.claims()).then(inbox -> {
            List<Claim> claims =
                    inbox.stream().flatMap(message -> message.claims().stream()).toList();
            return claims.isEmpty() ? hear(inbox) : settleAgain.apply(claims);
        });
    }

    /** Algorithm 2: expand the graph and send the shareable fluents, ... */
    private Turn<Inbox<LevelsMessage>> tell(List<Claim> claims) {
        List<ReachedFluent> shareable = expand();
        boolean goalsReached = task.goals().stream().allMatch(graph::reaches);
        return Turn.exchange(
                new LevelsMessage(!shareable.isEmpty(), shareable, goalsReached, graph.costOfGoals(), claims));
    }

    /** ... insert the received ones, and repeat until there are none. */
    private Turn<ExchangeResult> hear(Inbox<LevelsMessage> inbox) {
        if (!inbox.any(LevelsMessage::news)) {
            return Turn.done(result(inbox));
        }
        for (int peer : task.roster().peers().toList()) {
            inbox.from(peer).reached().forEach(this::insert);
        }
        return tell(List.of()).then(this::hear);
    }

    /** Returns the fluents on shared variables whose level or cost has fallen. */
    private List<ReachedFluent> expand() {
        return Arrays.stream(Ints.union(graph.levels().expand(), graph.costs().expand()))
                .filter(fluent -> !task.visibility().isPrivate(fluent))
                .mapToObj(fluent -> new ReachedFluent(
                        fluent, graph.levels().bySelf(fluent), graph.costs().bySelf(fluent)))
                .toList();
    }

    /** A fluent keeps the least level that it is given. The values that a peer hides are reached with its secrecy marker. */
    private void insert(ReachedFluent reached) {
        graph.levels().hear(reached.fluent(), reached.level());
        graph.costs().hear(reached.fluent(), reached.cost());
        if (task.hidden().isSecrecyMarker(reached.fluent())) {
            int value = task.hidden().valueBehind(reached.fluent());
            if (task.isReached(value)) {
                insert(new ReachedFluent(value, reached.level(), reached.cost()));
            }
        }
    }

    private ExchangeResult result(Inbox<LevelsMessage> last) {
        int estimate = last.stream().mapToInt(LevelsMessage::estimate).max().orElse(0);
        return new ExchangeResult(
                graph,
                last.all(LevelsMessage::goalsReached),
                estimate,
                agreed.doubt(),
                agreed.unchecked(),
                Optional.empty());
    }
}
