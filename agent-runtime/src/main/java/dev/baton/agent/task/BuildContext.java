package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Objective;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Pattern;
import dev.baton.agent.task.lifted.Reachability;
import dev.baton.agent.task.lifted.Schema;
import dev.baton.agent.task.lifted.SchemaCompiler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the builders of one ground task have in common. */
final class BuildContext {
    static final int[] NO_FLUENTS = {};

    /** Later than the strata of all the files' rules. */
    private static final int LAST_STRATUM = Integer.MAX_VALUE;

    private final Role role;
    private final Visibility visibility;
    private final Reachability reachability;
    private final Groundwork groundwork;
    private final Notation notation;
    private final OwnVariables variables;
    private final ComputedFacts computed;
    private final NumberTable numbers;
    private final NormalForm normalForm;
    private final Cancellation cancellation;
    private @Nullable RuleMentions ruleMentions;
    private int serial;

    BuildContext(
            Role role,
            Visibility visibility,
            Reachability reachability,
            Groundwork groundwork,
            Limits limits,
            Cancellation cancellation) {
        this.role = role;
        this.visibility = visibility;
        this.reachability = reachability;
        this.groundwork = groundwork;
        this.cancellation = cancellation;
        this.notation = new Notation(role, visibility);
        this.variables = new OwnVariables(vocabulary(), reachability, groundwork.isTemporal());
        this.computed = new ComputedFacts(vocabulary());
        this.numbers = new NumberTable(visibility, notation, variables, computed, groundwork);
        this.normalForm = new NormalForm(
                vocabulary(), reachability, variables.dynamic(), numbers, limits.formulaSize(), cancellation);
    }

    Role role() {
        return role;
    }

    Visibility visibility() {
        return visibility;
    }

    Vocabulary vocabulary() {
        return visibility.vocabulary();
    }

    Reachability reachability() {
        return reachability;
    }

    Groundwork groundwork() {
        return groundwork;
    }

    Notation notation() {
        return notation;
    }

    OwnVariables variables() {
        return variables;
    }

    ComputedFacts computed() {
        return computed;
    }

    NumberTable numbers() {
        return numbers;
    }

    NormalForm normalForm() {
        return normalForm;
    }

    RuleMentions ruleMentions() {
        if (ruleMentions == null) {
            ruleMentions = new RuleMentions(this);
        }
        return ruleMentions;
    }

    Cancellation cancellation() {
        return cancellation;
    }

    boolean isClassical() {
        return groundwork.traits().isEmpty();
    }

    SchemaCompiler compiler() {
        return new SchemaCompiler(vocabulary(), reachability);
    }

    int totalCost() {
        return compiler().fluentOf(Metric.TOTAL_COST, true);
    }

    /** Tells made-up variables apart. A task that is built again must give each the same serial, since it keeps its initial value. */
    int nextSerial() {
        return ++serial;
    }

    /** A derived fact that holds when one of the options does. */
    int anyOf(List<int[]> options, String description) {
        int head = vocabulary().madeUp(description);
        variables.dynamic().set(vocabulary().variableOf(head));
        options.forEach(option ->
                computed.add(new ComputedFacts.Inference(option, head, variables.denial(head), LAST_STRATUM)));
        return head;
    }

    int[] groundDynamic(List<Pattern> patterns, int[] binding) {
        IntArrayList fluents = new IntArrayList(patterns.size());
        for (Pattern pattern : patterns) {
            int variable = pattern.findVariable(binding, vocabulary());
            if (variable != TupleTable.ABSENT && variables.dynamic().get(variable)) {
                fluents.add(pattern.ground(binding, vocabulary()));
            }
        }
        return Ints.distinct(fluents);
    }

    /** The ways to meet the precondition of a plain action, or the body of a rule. */
    List<int[]> waysToMeet(Grounder.Instance instance) {
        Schema schema = instance.schema();
        int[] joined = groundDynamic(schema.joined(), instance.binding());
        List<int[]> ways = new ArrayList<>(1);
        for (int[] option : normalForm.ofRequirement(
                schema.rest(), instance.binding(), schema.action().name())) {
            int[] fluents = Ints.union(joined, option);
            if (vocabulary().areConsistent(fluents)) {
                ways.add(fluents);
            }
        }
        return ways;
    }

    /** An effect that is also a precondition changes nothing, and need not be ordered against anything. */
    Operator withoutIdleEffects(Operator operator) {
        if (!operator.conditionalEffects().isEmpty()) {
            return operator;
        }
        int[] needs = operator.preconditions();
        int[] effects = Ints.filter(
                operator.effects(), effect -> !vocabulary().isMarker(effect) && !Ints.contains(needs, effect));
        return operator.with(needs, visibility.hidden().withMarkers(effects));
    }

    /** Whether it may change a state. */
    boolean matters(Operator operator) {
        return operator.effects().length > 0
                || !operator.conditionalEffects().isEmpty()
                || operator.changes().stream().anyMatch(change -> change.trends().length > 0);
    }

    /** About what it adds to the metric if it takes so many units of time, going by the initial values of numbers. */
    double priceOf(Operator operator, double duration) {
        Objective objective = groundwork.objective();
        double price = objective.timeRate() * duration;
        for (Change change : operator.changes()) {
            double amount = change.amount().valueIn(numbers::initialValueOf, duration);
            double gain = change.sets() ? amount - numbers.initialValueOf(change.number()) : amount;
            price += Double.isNaN(gain) ? 0 : objective.rateOf(change.number()) * gain;
        }
        return Double.isFinite(price) ? Math.max(0, price) : 0;
    }
}
