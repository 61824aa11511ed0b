package dev.baton.agent.refine.partial;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides which steps support a fluent and which threaten it. A hidden value is taken to differ from every other, even
 * from another hidden one, so a threat is never missed. So that all agents find the same threats, that holds also for
 * those who are told the value.
 */
public final class Causality {
    private final Task task;
    private final Vocabulary vocabulary;
    private boolean overcautious;

    public Causality(Task task) {
        this.task = task;
        this.vocabulary = task.vocabulary();
    }

    public boolean supports(PartialPlan plan, int step, int fluent) {
        return step == PartialPlan.INIT
                ? !vocabulary.isMarker(fluent) && task.holdsInitially(fluent)
                : supports(plan.steps().get(step).effects(), fluent);
    }

    public boolean supports(int[] effects, int fluent) {
        int variable = vocabulary.variableOf(fluent);
        for (int effect : effects) {
            if (vocabulary.variableOf(effect) == variable
                    && !vocabulary.isMarker(fluent)
                    && task.hidden().entails(effect, fluent)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the fluent may not survive these effects. */
    public boolean undoes(int[] effects, int fluent) {
        int variable = vocabulary.variableOf(fluent);
        for (int effect : effects) {
            if (vocabulary.variableOf(effect) == variable
                    && (vocabulary.isMarker(effect) || !(spares(effect, fluent) || supports(effects, fluent)))) {
                overcautious |= vocabulary.isNegated(effect)
                        && vocabulary.valueOf(effect) != vocabulary.valueOf(fluent)
                        && !assigns(effects, variable);
                return true;
            }
        }
        return false;
    }

    /** The threats (Definition 6) that involve a step or link which {@code plan} has and {@code earlier} has not. */
    public List<Threat> newThreats(PartialPlan earlier, PartialPlan plan) {
        List<Threat> threats = new ArrayList<>();
        for (CausalLink link : plan.links().from(earlier.links().size())) {
            addThreats(plan, link, PartialPlan.FIRST_STEP, threats);
        }
        if (plan.size() > earlier.size()) {
            earlier.links().toList().forEach(link -> addThreats(plan, link, earlier.size(), threats));
        }
        return threats;
    }

    /** Whether the fluent holds after the steps, taken in this sequence. */
    public boolean holdsAfter(PartialPlan plan, int[] sequence, int fluent) {
        boolean holds = task.holdsInitially(fluent);
        for (int step : sequence) {
            int[] effects = plan.steps().get(step).effects();
            holds = supports(effects, fluent) || (holds && !undoes(effects, fluent));
        }
        return holds;
    }

    /**
     * Whether a retraction was ever counted as a threat that it need not be. What it undoes depends on the value before
     * it, which a partial plan does not fix.
     */
    public boolean wasOvercautious() {
        return overcautious;
    }

    private void addThreats(PartialPlan plan, CausalLink link, int firstStep, List<Threat> threats) {
        for (int step = firstStep; step < plan.size(); step++) {
            if (step != link.producer()
                    && step != link.consumer()
                    && undoes(plan.steps().get(step).effects(), link.fluent())) {
                threats.add(new Threat(step, link));
            }
        }
    }

    private boolean assigns(int[] effects, int variable) {
        return Ints.any(effects, effect -> vocabulary.variableOf(effect) == variable && !vocabulary.isNegated(effect));
    }

    /** Retracting one value leaves any other as it is. */
    private boolean spares(int effect, int fluent) {
        return vocabulary.isExclusion(effect)
                && vocabulary.isValue(fluent)
                && vocabulary.valueOf(fluent) != Vocabulary.UNSTATED
                && vocabulary.valueOf(effect) != vocabulary.valueOf(fluent);
    }
}
