package dev.baton.agent.refine;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.refine.partial.Causality;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The new steps that this agent can offer for a fluent, worked out when first asked for. */
final class OwnSteps {
    private final DisRpg graph;
    private final Task task;
    private final Vocabulary vocabulary;
    private final Causality causality;
    private final ByVariable writers = new ByVariable();
    private final IntObjectHashMap<List<PlanStep>> stepsOfOperator = new IntObjectHashMap<>();
    private final IntObjectHashMap<List<PlanStep>> stepsForFluent = new IntObjectHashMap<>();
    private final Map<Operator, Operator> origins = new HashMap<>();
    private boolean complete = true;

    OwnSteps(DisRpg graph, Causality causality) {
        this.graph = graph;
        this.task = graph.task();
        this.vocabulary = task.vocabulary();
        this.causality = causality;
        for (int index = 0; index < task.operators().size(); index++) {
            if (RefineScope.defeatsItself(task.operators().get(index), task)) {
                continue;
            }
            for (int effect : task.operators().get(index).possibleEffects()) {
                writers.add(vocabulary.variableOf(effect), index);
            }
        }
    }

    /**
     * For a marker, the goal's owner has not said which value it needs. Then any step that writes the variable in the open
     * is on offer, and the owner turns down those that do not help.
     */
    List<PlanStep> stepsFor(int fluent) {
        if (!stepsForFluent.containsKey(fluent)) {
            List<PlanStep> steps = new ArrayList<>();
            for (int index : Ints.distinct(IntArrayList.from(writers.get(vocabulary.variableOf(fluent))))) {
                stepsOf(index).stream().filter(step -> mayHelp(step, fluent)).forEach(steps::add);
            }
            stepsForFluent.put(fluent, steps);
        }
        return stepsForFluent.get(fluent);
    }

    /** A refinement step closes every such open goal that it opens (Definition 7). */
    boolean onlySelfCanSupport(int fluent) {
        return task.visibility().isPrivate(fluent)
                || (vocabulary.isValue(fluent)
                        && task.visibility().audienceOf(fluent).isEmpty()
                        && graph.achievers()
                                .producersOf(fluent)
                                .without(task.roster().self())
                                .isEmpty());
    }

    /** The operator of the task that a step's operator is a variant of. */
    Operator originOf(Operator variant) {
        return Objects.requireNonNull(origins.get(variant));
    }

    /** Whether no step that was asked for has been left out. */
    boolean isComplete() {
        return complete;
    }

    private boolean mayHelp(PlanStep step, int fluent) {
        if (!vocabulary.isMarker(fluent)) {
            return causality.supports(step.effects(), fluent);
        }
        return Ints.any(
                step.effects(),
                effect -> vocabulary.variableOf(effect) == vocabulary.variableOf(fluent)
                        && !vocabulary.isMarker(effect)
                        && !task.visibility().audienceOf(effect).isEmpty());
    }

    private List<PlanStep> stepsOf(int index) {
        if (!stepsOfOperator.containsKey(index)) {
            Variants variants = new Variants(graph, task.operators().get(index));
            complete &= variants.isComplete();
            variants.operators()
                    .forEach(variant -> origins.put(variant, task.operators().get(index)));
            stepsOfOperator.put(
                    index, variants.operators().stream().map(this::toStep).toList());
        }
        return stepsOfOperator.get(index);
    }

    private PlanStep toStep(Operator operator) {
        return new PlanStep(graph.weights().of(operator), operator.preconditions(), operator.effects(), operator);
    }
}
