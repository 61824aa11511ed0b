package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Bid;
import dev.baton.schema.Bids;
import dev.baton.schema.Envelope;
import dev.baton.schema.Gap;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shop packs for 5 minutes and a van then carries for 10. Only the shop knows its hours and its deadlines. */
class PrivateTimesTest {
    private static final String SHOP = """
            (:requirements :durative-actions :timed-initial-literals :constraints :factored-privacy)
            (:predicates (packed) (delivered) (:private (open)))
            (:action unlock :parameters () :precondition (delivered) :effect (open))
            (:durative-action pack :parameters () :duration (= ?duration 5)
              :condition (at start (open)) :effect (at end (packed)))
            """;

    private static final String VAN = """
            (:requirements :durative-actions :factored-privacy)
            (:predicates (packed) (delivered))
            (:durative-action carry :parameters () :duration (= ?duration 10)
              :condition (at start (packed)) :effect (at end (delivered)))
            """;

    @TempDir
    Path folder;

    @Test
    void bidsAreTheSameWheneverTheShopCloses() {
        assertThat(bidsWhereItClosesAt(777))
                .isNotEmpty()
                .isEqualTo(bidsWhereItClosesAt(888))
                .isEqualTo(bidsWhereItClosesAt(12));
    }

    @Test
    void aDeadlineThatLimitsNoSlackIsNotReported() {
        Team team = team("(:init (open)) (:goal (delivered))"
                + " (:constraints (and (within 555 (packed)) (within 777 (delivered))))");

        List<Report> reports = team.runAsResidents();

        PlanPart shop = (PlanPart) reports.get(0).getResult();
        assertThat(shop.getSteps())
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.getTiming().getLeeway()).isNull());
        assertThat(shop.getGaps()).extracting(Gap::getAfter).doesNotContain(-1);
    }

    private List<Bid> bidsWhereItClosesAt(int time) {
        Team team = team("(:init (open) (at %d (not (open)))) (:goal (delivered))".formatted(time));
        return team.run(Strategy.AUTO).sent().stream()
                .map(Envelope::getBody)
                .filter(Bids.class::isInstance)
                .flatMap(body -> ((Bids) body).getBids().stream())
                .toList();
    }

    private Team team(String shop) {
        return new InlineTask(folder)
                .agent("shop", SHOP, shop)
                .agent("van", VAN, "(:init) (:goal (delivered))")
                .team();
    }
}
