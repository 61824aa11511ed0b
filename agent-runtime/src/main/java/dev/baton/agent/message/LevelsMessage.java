package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Earliest;
import dev.baton.schema.Levels;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.List;

/**
 * The fluents that the sender reaches sooner or more cheaply than anyone has said: Algorithm 2's shareable fluents.
 *
 * @param estimate the sum of the costs of the sender's goals that are in its graph
 * @param claims in the first phase, the conjuncts that peers have asked about and that the sender answers for
 */
public record LevelsMessage(
        boolean news, List<ReachedFluent> reached, boolean goalsReached, int estimate, List<Claim> claims)
        implements Message {
    public record ReachedFluent(int fluent, int level, int cost) {}

    /** One of the {@link GoalsMessage#questions()} of an agent, by its place there. */
    public record Claim(int asker, int question) {}

    /**
     * Follows the levels in a task with deadlines: the fluents that the sender can bring about earlier than anyone
     * has said.
     *
     * @param times in ticks
     * @param inTime whether, by all that it has heard, its goals and deadlines can be met
     */
    public record EarliestMessage(List<Reading> times, boolean news, boolean inTime) implements Message {
        @Override
        public Packet encode() {
            List<Statement> statements =
                    times.stream().map(time -> time.say(Relation.REACHED, 0, 0)).toList();
            return new Packet(Performative.INFORM, new Earliest(news, inTime), statements);
        }

        static EarliestMessage decode(Packet packet) {
            Earliest body = (Earliest) packet.body();
            List<Reading> times =
                    packet.statements(Relation.REACHED).flatMap(Reading::in).toList();
            return new EarliestMessage(times, body.getNews(), body.getInTime());
        }
    }

    @Override
    public Packet encode() {
        List<Statement> statements = reached.stream()
                .map(one -> new Statement(Relation.REACHED, one.level, 0, one.cost, new int[] {one.fluent}))
                .toList();
        return new Packet(
                Performative.INFORM,
                new Levels(news, goalsReached, estimate, Packet.toPairs(claims, Claim::asker, Claim::question)),
                statements);
    }

    static LevelsMessage decode(Packet packet) {
        List<ReachedFluent> reached = new ArrayList<>();
        packet.statements(Relation.REACHED).forEach(said -> {
            for (int fluent : said.fluents()) {
                reached.add(new ReachedFluent(fluent, said.item(), said.number()));
            }
        });
        Levels body = (Levels) packet.body();
        return new LevelsMessage(
                body.getNews(),
                reached,
                body.getGoalsReached(),
                body.getEstimate(),
                Packet.fromPairs(body.getClaims(), Claim::new));
    }
}
