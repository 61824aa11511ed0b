package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import dev.baton.schema.States;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A forward search that stalls takes turns with others, and loses no state by that. Here ann and bob play a long rally
 * that brings the goal no closer: by every estimate it takes just one flip of a coin to see both its sides.
 */
class StalledSearchTest {
    private static final int STROKES = 40;

    @TempDir
    Path folder;

    @Test
    void itGoesOnToAPlanFromWhereItStopped() {
        Team team = rallyFor("(heads) (tails)");

        Transcript run = team.run(Strategy.FORWARD);

        assertThat(searchesIn(run)).isGreaterThan(2);
        assertThat(team.planFrom(run.reports()).steps()).hasSize(STROKES + 1);
        assertThat(new Router(team.assignments(Strategy.FORWARD), 1).run(1_000).sent())
                .containsExactlyInAnyOrderElementsOf(run.sent());
    }

    @Test
    void itStillProvesThatThereIsNone() {
        Transcript run = rallyFor("(tails) (not (heads))").run(Strategy.FORWARD);

        assertThat(searchesIn(run)).isGreaterThan(2);
        assertThat(run.outcome()).contains(Outcome.UNSOLVABLE);
    }

    private static long searchesIn(Transcript run) {
        return run.sent().stream()
                .map(Envelope::getBody)
                .filter(States.class::isInstance)
                .map(body -> ((States) body).getSearch())
                .distinct()
                .count();
    }

    private Team rallyFor(String prize) {
        String predicates = IntStream.rangeClosed(0, STROKES)
                .mapToObj(StalledSearchTest::ball)
                .collect(Collectors.joining(
                        " ", "(:requirements :factored-privacy) (:predicates (heads) (tails) ", ")"));
        String coin = action("toss", "(heads)", "(tails) (not (heads))")
                + action("turn", "(tails)", "(heads) (not (tails))")
                + action("win", ball(STROKES), prize);
        String problem = "(:init (heads) " + ball(0) + ") (:goal (and (heads) (tails)))";
        return new InlineTask(folder)
                .agent("ann", predicates + strokes(0) + coin, problem)
                .agent("bob", predicates + strokes(1), problem)
                .team();
    }

    private static String strokes(int first) {
        return IntStream.iterate(first, stroke -> stroke < STROKES, stroke -> stroke + 2)
                .mapToObj(stroke ->
                        action("hit" + stroke, ball(stroke), ball(stroke + 1) + " (not " + ball(stroke) + ")"))
                .collect(Collectors.joining());
    }

    private static String ball(int stroke) {
        return "(ball" + stroke + ")";
    }
}
