package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Measures.Deadline;
import dev.baton.agent.task.Measures.Implication;
import dev.baton.agent.task.Measures.PricedGoal;
import dev.baton.agent.task.lifted.Schema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns reachable actions and goals into operators and options, once it is known which variables are static. */
final class TaskBuilder {
    private final BuildContext context;
    private final Role role;
    private final Vocabulary vocabulary;
    private final Limits limits;
    private final GoalBuilder goals;
    private final List<Operator> operators = new ArrayList<>();
    private final List<Implication> implications = new ArrayList<>();
    private final List<Goal> duties = new ArrayList<>();

    TaskBuilder(BuildContext context, Limits limits) {
        this.context = context;
        this.role = context.role();
        this.vocabulary = context.vocabulary();
        this.limits = limits;
        this.goals = new GoalBuilder(context);
    }

    Task build(List<Grounder.Instance> instances) {
        for (Grounder.Instance instance : instances) {
            if (instance.schema().stratum().isPresent()) {
                addRule(instance, instance.schema().stratum().getAsInt());
            }
        }
        List<Goal> invariants = constraints(Constraint.Always.class)
                .map(always -> goals.goal(always.formula()))
                .toList();
        Footprints footprints =
                new Footprints(vocabulary, context.computed(), context.numbers().tracked(), watchedFor(invariants));
        TimedFacts timed = new TimedFacts(context);
        TemporalOperators temporal = context.groundwork().isTemporal()
                ? new TemporalOperators(context, footprints, timed, operators::add)
                : null;
        for (Grounder.Instance instance : instances) {
            if (instance.schema().stratum().isEmpty()) {
                addOperators(instance, temporal);
            }
        }
        operators.addAll(timed.operators(footprints.watched()));
        // The conjuncts stay apart, so that their disjunctions do not multiply.
        List<Goal> global = Conjunct.of(role).stream()
                .map(Conjunct::formula)
                .map(goals::goal)
                .toList();
        List<Goal> privateGoals = role.privateGoals().stream().map(goals::goal).toList();
        List<PricedGoal> preferences =
                role.extensions().preferences().stream().map(goals::preference).toList();
        Map<Constraint.Within, Goal> timely = new LinkedHashMap<>();
        constraints(Constraint.Within.class).forEach(within -> timely.put(within, goals.goal(within.formula())));
        deriveInitialFacts();
        List<Deadline> deadlines = timely.entrySet().stream()
                .map(entry -> deadline(entry.getKey(), entry.getValue()))
                .toList();
        invariants.forEach(this::addInvariant);
        addDutyToFinish();
        implications.addAll(context.numbers().implications());
        timed.windowedVariables().forEach(context.variables().dynamic()::clear);
        Measures measures = new Measures(
                context.groundwork(),
                footprints,
                context.numbers().initialValues(),
                context.isClassical() ? TupleTable.ABSENT : context.totalCost(),
                implications,
                invariants,
                deadlines,
                duties,
                preferences,
                (temporal != null && temporal.missesPlans())
                        || invariants.stream().anyMatch(this::mayNeedEventsAtOnce));
        return new Task(
                context.visibility(),
                vocabulary,
                context.reachability(),
                context.variables().dynamic(),
                context.notation(),
                operators,
                global,
                privateGoals,
                new int[0],
                measures);
    }

    static InputException tooManyActions(Role role, Limits limits, Schema last) {
        return new InputException("error: %s has more than %d ground actions, the last of them from `%s`"
                        .formatted(
                                role.agent(),
                                limits.groundActions(),
                                last.action().name())
                + "; raise the limit with --max-ground-actions");
    }

    private void addOperators(Grounder.Instance instance, @Nullable TemporalOperators temporal) {
        context.cancellation().check();
        Schema schema = instance.schema();
        if (schema.lasting() != null) {
            Objects.requireNonNull(temporal).addDurative(instance, schema.lasting());
        } else {
            EventBuilder event = new EventBuilder(context, instance);
            Operator action = event.with(schema.consequences(), event).build().orElse(null);
            if (action != null) {
                for (int[] needs : context.waysToMeet(instance)) {
                    addPlain(action.with(needs, action.effects()), instance, temporal);
                }
            }
        }
        if (operators.size() > limits.groundActions()) {
            throw tooManyActions(role, limits, schema);
        }
    }

    private void addPlain(Operator action, Grounder.Instance instance, @Nullable TemporalOperators temporal) {
        if (temporal != null) {
            temporal.addPlain(action, instance);
            return;
        }
        Operator operator = context.withoutIdleEffects(action);
        if (context.matters(operator)) {
            operators.add(context.isClassical() ? operator : operator.placed(context.priceOf(operator, 1), null));
        }
    }

    private void addRule(Grounder.Instance instance, int stratum) {
        context.cancellation().check();
        int head = instance.schema().consequences().get(0).effects().get(0).ground(instance.binding(), vocabulary);
        context.computed().declare(head);
        if (context.groundwork().isTemporal()) {
            context.ruleMentions().note(head);
        }
        for (int[] body : context.waysToMeet(instance)) {
            context.computed()
                    .add(new ComputedFacts.Inference(
                            body, head, context.variables().denial(head), stratum));
        }
    }

    /** Also tells relaxations of the rules. They take it that a step or so can make any derived fact false. */
    private void deriveInitialFacts() {
        ComputedFacts computed = context.computed();
        BitSet derived = new BitSet();
        computed.derive(
                fluent -> computed.isDerived(fluent)
                        ? derived.get(vocabulary.withValue(fluent, Vocabulary.TRUE))
                                == (vocabulary.valueOf(fluent) == Vocabulary.TRUE)
                        : context.reachability().holdsInitially(fluent),
                derived::set);
        computed.derivedFacts().forEach(head -> {
            context.variables().start(head, derived.get(head));
            implications.add(new Implication(
                    BuildContext.NO_FLUENTS, new int[] {context.variables().denial(head)}, false));
        });
        computed.inferences()
                .forEach(rule -> implications.add(new Implication(rule.body(), new int[] {rule.head()}, true)));
    }

    private Deadline deadline(Constraint.Within within, Goal goal) {
        String text = "(within " + within.deadline().stripTrailingZeros().toPlainString() + " " + goal.text() + ")";
        int met = context.variables().add(text, goal.isMet(context.reachability()::holdsInitially));
        for (int[] option : goal.options()) {
            context.computed().addSources(met, option);
            implications.add(new Implication(option, new int[] {met}, true));
        }
        duties.add(new Goal(text, Goal.COMPOUND, List.of(new int[] {met}), Goal.ANYONE, goal.mayHoldUnseen()));
        return new Deadline(goal, Ticks.floor(within.deadline().doubleValue()), met);
    }

    /** One that fails at the start is a goal that nothing meets. */
    private void addInvariant(Goal invariant) {
        if (!invariant.isMet(context.reachability()::holdsInitially)) {
            duties.add(new Goal(
                    "(always " + invariant.text() + ")",
                    Goal.COMPOUND,
                    List.of(),
                    Goal.ANYONE,
                    invariant.mayHoldUnseen()));
        }
    }

    /** Two events at one time can keep a constraint that either would break alone, and no sequence of operators does that. */
    private boolean mayNeedEventsAtOnce(Goal invariant) {
        int[] variables = context.computed().inputsOf(invariant);
        return context.groundwork().isTemporal()
                && (variables.length > 1
                        || Ints.any(variables, context.numbers().tracked()::get));
    }

    private void addDutyToFinish() {
        IntArrayList over = new IntArrayList();
        for (Operator operator : operators) {
            if (operator.part() instanceof Placement.Pending pending) {
                over.add(context.variables().denial(pending.flag()));
            }
        }
        if (!over.isEmpty()) {
            duties.add(new Goal(
                    "that all that has begun ends", Goal.COMPOUND, List.of(over.toArray()), Goal.ANYONE, false));
        }
    }

    private int[] watchedFor(List<Goal> invariants) {
        return invariants.stream()
                .map(context.computed()::inputsOf)
                .reduce(context.groundwork().watched(), Ints::union);
    }

    private <T extends Constraint> Stream<T> constraints(Class<T> kind) {
        return role.extensions().constraints().stream().filter(kind::isInstance).map(kind::cast);
    }
}
