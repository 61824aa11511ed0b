package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.schema.Call;
import dev.baton.schema.Confirmation;
import dev.baton.schema.Definition;
import dev.baton.schema.Envelope;
import dev.baton.schema.Performative;
import dev.baton.schema.Strategy;
import dev.baton.schema.Vote;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paper's resolution process, as it shows in the messages of {@code refine}. */
class BatonTest {
    private static final int SEEDS = 12;
    private static final String SHARED = "(near) (half) (far)";

    @TempDir
    Path folder;

    @Test
    void theFirstOpenGoalIsTheCostliestHoweverTheGoalIsWritten() {
        for (String goal : List.of("(near) (far)", "(far) (near)")) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Transcript run = threeWorkers(goal).withSeed(seed).run(Strategy.REFINE);

                assertThat(goalIn(calls(run).get(0), run)).isEqualTo("far");
            }
        }
    }

    @Test
    void theSeedPicksTheFirstHolder() {
        Team team = threeWorkers("(near) (far)");

        assertThat(IntStream.range(0, SEEDS)
                        .map(seed -> holders(team.withSeed(seed).run(Strategy.REFINE))
                                .get(0)))
                .containsOnly(0, 1, 2);
    }

    @Test
    void theBatonGoesRoundTheRoster() {
        List<Integer> holders = holders(threeWorkers("(near) (far)").run(Strategy.REFINE));

        assertThat(holders).hasSizeGreaterThan(3);
        for (int round = 0; round < holders.size(); round++) {
            assertThat(holders.get(round)).isEqualTo((holders.get(0) + round) % 3);
        }
    }

    @Test
    void aHolderThatSeesNoOpenGoalPassesTheBatonToOneThatDoes() {
        Team team = new Cast(folder, "(tidy)")
                .agent("ann", problem("", "", ""))
                .agent("bob", problem("", "", ""))
                .agent("cat", problem("", "", "(tidy)"), action("sweep", "", "(tidy)"))
                .team();

        List<List<Envelope>> openings = IntStream.range(0, SEEDS)
                .mapToObj(seed -> calls(team.withSeed(seed).run(Strategy.REFINE)))
                .filter(calls -> calls.get(0).getSender() != 2)
                .toList();

        assertThat(openings).isNotEmpty().allSatisfy(calls -> {
            assertThat(((Call) calls.get(0).getBody()).getHasGoal()).isFalse();
            assertThat(calls.get(1).getSender()).isEqualTo(2);
            assertThat(calls.get(1).getBody()).isEqualTo(new Call(0, true));
        });
        assertThat(team.steps(Strategy.REFINE)).containsExactly("sweep");
    }

    /** Ann can paint in either colour and does not mind which. Whichever she votes for, bob may wish for the other. */
    @Test
    void theNextHolderBreaksATie() {
        List<Transcript> ties = Stream.of("(red)", "(blue)")
                .map(this::painters)
                .flatMap(team -> IntStream.range(0, SEEDS).mapToObj(team::withSeed))
                .map(team -> team.run(Strategy.REFINE))
                .filter(run -> firstVoteOf(0, run) != firstVoteOf(1, run))
                .toList();

        assertThat(ties).extracting(run -> holders(run).get(1)).contains(0, 1);
        for (Transcript run : ties) {
            Envelope second = calls(run).get(1);

            assertThat(((Call) second.getBody()).getPlan()).isEqualTo(firstVoteOf(second.getSender(), run));
        }
    }

    /** Either the initial state or "work" can support (lit). Ann has no such variable, so both plans look empty to her. */
    @Test
    void anAgentThatCannotSeeTheGoalStillTellsItsSupportersApart() {
        Team team = new Cast(folder, "(lit) (done)")
                .agent("ann", problem("", "", ""))
                .agent(
                        "bob",
                        problem("", "(lit) (not (done))", "(lit) (done)") + "(:private-goal (not (lit)))",
                        action("work", "(not (done))", "(lit) (done)"),
                        action("sleep", "(not (done))", "(not (lit))"))
                .team();

        assertThat(team.steps(Strategy.REFINE)).containsExactly("work");
    }

    @Test
    void everyAgentConfirmsTheSolution() {
        Transcript run = threeWorkers("(far)").run(Strategy.REFINE);

        assertThat(run.sent())
                .filteredOn(envelope -> envelope.getBody() instanceof Confirmation)
                .allMatch(envelope -> envelope.getBody().equals(new Confirmation(List.of(0))))
                .extracting(Envelope::getSender)
                .containsExactlyInAnyOrder(0, 1, 2);
    }

    private Team threeWorkers(String goal) {
        String problem = problem(SHARED, "", goal);
        return new Cast(folder, SHARED)
                .agent("ann", problem, action("stroll", "", "(near)"))
                .agent("bob", problem, action("leave", "", "(half)"))
                .agent("cat", problem, action("arrive", "(half)", "(far)"))
                .team();
    }

    private Team painters(String bobsWish) {
        String problem = problem("(done) (red) (blue)", "", "(done)");
        return new Cast(folder, "(done) (red) (blue)")
                .agent("ann", problem, action("inRed", "", "(done) (red)"), action("inBlue", "", "(done) (blue)"))
                .agent("bob", problem + "(:private-goal " + bobsWish + ")")
                .team();
    }

    private static int firstVoteOf(int agent, Transcript run) {
        return run.sent().stream()
                .filter(envelope -> envelope.getSender() == agent && envelope.getBody() instanceof Vote)
                .mapToInt(envelope -> ((Vote) envelope.getBody()).getPlan())
                .findFirst()
                .orElseThrow();
    }

    private static List<Envelope> calls(Transcript run) {
        return run.sent().stream()
                .filter(envelope ->
                        envelope.getPerformative() == Performative.CFP && envelope.getBody() instanceof Call)
                .toList();
    }

    private static List<Integer> holders(Transcript run) {
        return calls(run).stream().map(Envelope::getSender).toList();
    }

    private static String goalIn(Envelope call, Transcript run) {
        List<Definition> definitions = run.sent().stream()
                .filter(envelope -> envelope.getSender() == call.getSender() && envelope.getReceiver() == null)
                .flatMap(envelope -> envelope.getDefinitions().stream())
                .toList();
        return definitions.get(call.getFacts().get(0).getFluents().get(0)).getSymbol();
    }
}
