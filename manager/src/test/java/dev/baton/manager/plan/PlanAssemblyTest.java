package dev.baton.manager.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Precedence;
import dev.baton.schema.SeenStep;
import dev.baton.schema.Strategy;
import dev.baton.schema.Support;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanAssemblyTest {
    private static final List<String> ROSTER = List.of("ann", "bob");

    private final PlanPart ann = part(
            List.of(step(0, "serve"), step(3, "boil")),
            List.of(new Precedence(1, 0), new Precedence(2, 0)),
            List.of(new Support(3, 0, "(Hot)"), new Support(0, null, "(served)"), new Support(3, 1, "(Hot)")),
            List.of(new SeenStep(1, List.of("(Hot)"), List.of())));
    private final PlanPart bob = part(
            List.of(step(1, "brew"), step(2, "shop")),
            List.of(new Precedence(2, 1)),
            List.of(new Support(3, 1, "(hot)"), new Support(null, 2, "(coin)")),
            List.of());
    private final PlanAssembly assembly = new PlanAssembly(ROSTER, List.of(ann, bob));
    private final PartialOrderPlan plan = assembly.plan();

    @Test
    void stepsAreNumberedFromOneInTimeOrder() {
        assertThat(plan.steps())
                .containsExactly(
                        new Step(1, 0, "ann", "boil", List.of()),
                        new Step(2, 0, "bob", "shop", List.of()),
                        new Step(3, 1, "bob", "brew", List.of()),
                        new Step(4, 2, "ann", "serve", List.of()));
        assertThat(plan.timeSteps()).isEqualTo(3);
        assertThat(plan.parallelism()).isEqualTo(2);
    }

    @Test
    void aTransitiveOrderingStaysOnlyIfALinkImpliesIt() {
        assertThat(plan.orderings())
                .containsExactly(new Ordering(1, 3), new Ordering(1, 4), new Ordering(2, 3), new Ordering(3, 4));
    }

    @Test
    void aLinkThatTwoAgentsSpellDifferentlyCountsOnce() {
        assertThat(plan.causalLinks())
                .containsExactly(
                        new CausalLink(CausalLink.INIT, 2, "(coin)"),
                        new CausalLink(1, 3, "(Hot)"),
                        new CausalLink(1, 4, "(Hot)"),
                        new CausalLink(4, CausalLink.GOAL, "(served)"));
    }

    @Test
    void aViewHoldsOnlyWhatItsAgentReported() {
        PlanView view = assembly.view(0);

        assertThat(view.causalLinks()).extracting(CausalLink::fluent).doesNotContain("(coin)");
        assertThat(view.outline(plan.steps().get(0))).isEmpty();
        assertThat(view.outline(plan.steps().get(1))).contains(new PlanView.Outline(List.of(), List.of()));
        assertThat(view.outline(plan.steps().get(2))).contains(new PlanView.Outline(List.of("(Hot)"), List.of()));
    }

    @Test
    void partsThatDoNotFitAreAFault() {
        PlanPart backwards = part(bob.getSteps(), List.of(new Precedence(0, 3)), List.of(), List.of());

        assertThatIllegalStateException()
                .isThrownBy(() -> new PlanAssembly(ROSTER, List.of(ann, backwards)))
                .withMessageContaining("cycle");
        assertThatIllegalStateException()
                .isThrownBy(() -> new PlanAssembly(ROSTER, List.of(ann, ann)))
                .withMessageContaining("twice");
        assertThatIllegalStateException()
                .isThrownBy(() -> new PlanAssembly(List.of("ann"), List.of(ann)))
                .withMessageContaining("no agent reported step 1");
    }

    private static OwnStep step(int id, String action) {
        return new OwnStep(id, action, List.of(), null);
    }

    private static PlanPart part(
            List<OwnStep> steps, List<Precedence> orderings, List<Support> links, List<SeenStep> view) {
        return new PlanPart(Strategy.REFINE, steps, orderings, links, List.of(), view, null, List.of(), null);
    }
}
