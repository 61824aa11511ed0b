package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns reachable actions and goals into operators and options, once it is known which variables are static. */
final class TaskBuilder {
    private final Role role;
    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Reachability reachability;
    private final Limits limits;
    private final Cancellation cancellation;
    private final BitSet dynamic = new BitSet();
    private final NormalForm normalForm;
    private final Notation notation;
    private final IntDoubleHashMap numbers = new IntDoubleHashMap();
    private final List<Operator> operators = new ArrayList<>();
    private final Map<String, Set<String>> changing = new HashMap<>();

    TaskBuilder(Role role, Visibility visibility, Reachability reachability, Limits limits, Cancellation cancellation) {
        this.role = role;
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.reachability = reachability;
        this.limits = limits;
        this.cancellation = cancellation;
        this.normalForm = new NormalForm(vocabulary, reachability, dynamic, limits.formulaSize(), cancellation);
        this.notation = new Notation(role, visibility);
    }

    Task build(List<Grounder.Instance> instances) {
        for (int variable = 0; variable < vocabulary.variableCount(); variable++) {
            dynamic.set(variable, !reachability.isStatic(variable));
        }
        SchemaCompiler compiler = compiler();
        role.numbers()
                .forEach((atom, number) -> numbers.put(
                        vocabulary.variableOf(compiler.pattern(atom, true).ground(new int[0], vocabulary)),
                        number.doubleValue()));
        instances.forEach(this::addOperators);
        // The conjuncts stay apart, so that their disjunctions do not multiply.
        List<Goal> goals = Conjunct.of(role).stream()
                .map(Conjunct::formula)
                .map(this::goal)
                .toList();
        List<Goal> privateGoals = role.privateGoals().stream().map(this::goal).toList();
        return new Task(
                visibility, vocabulary, reachability, dynamic, notation, operators, goals, privateGoals, new int[0]);
    }

    private void addOperators(Grounder.Instance instance) {
        cancellation.check();
        Schema schema = instance.schema();
        int[] binding = instance.binding();
        String name = schema.action().name();
        Consequences consequences = new Consequences(name, binding);
        for (Schema.Consequence consequence : schema.consequences()) {
            Slot.forEachFilling(consequence.slots(), binding, () -> consequences.add(consequence));
        }
        int[] effects =
                Effects.settle(Ints.distinct(consequences.certain), visibility).orElse(null);
        if (effects == null) {
            return;
        }
        int[] arguments = Arrays.copyOf(binding, schema.parameters().size());
        int[] joined = groundDynamic(schema.joined(), binding);
        List<Operator.ConditionalEffect> conditional = List.copyOf(consequences.conditional);
        for (int[] option : normalForm.ofRequirement(schema.rest(), binding, name)) {
            int[] preconditions = Ints.union(joined, option);
            int[] changes = conditional.isEmpty() ? withoutIdle(effects, preconditions) : effects;
            if (vocabulary.areConsistent(preconditions) && (changes.length > 0 || !conditional.isEmpty())) {
                operators.add(new Operator(name, arguments, preconditions, changes, conditional, consequences.cost));
            }
        }
        if (operators.size() > limits.groundActions()) {
            throw tooManyActions(role, limits, schema);
        }
    }

    static InputException tooManyActions(Role role, Limits limits, Schema last) {
        return new InputException("error: %s has more than %d ground actions, the last of them from `%s`"
                        .formatted(
                                role.agent(),
                                limits.groundActions(),
                                last.action().name())
                + "; raise the limit with --max-ground-actions");
    }

    /** An effect that is also a precondition changes nothing, and need not be ordered against anything. */
    private int[] withoutIdle(int[] effects, int[] preconditions) {
        return visibility
                .hidden()
                .withMarkers(Ints.filter(
                        effects, effect -> !vocabulary.isMarker(effect) && !Ints.contains(preconditions, effect)));
    }

    private int[] groundDynamic(List<Pattern> patterns, int[] binding) {
        IntArrayList fluents = new IntArrayList(patterns.size());
        for (Pattern pattern : patterns) {
            if (dynamic.get(pattern.findVariable(binding, vocabulary))) {
                fluents.add(pattern.ground(binding, vocabulary));
            }
        }
        return Ints.distinct(fluents);
    }

    private Goal goal(Formula formula) {
        cancellation.check();
        SchemaCompiler compiler = compiler();
        Condition condition = compiler.compile(formula);
        int[] binding = compiler.emptyBinding();
        List<int[]> options = normalForm.ofRequirement(condition, binding, ":goal");
        int literal = condition instanceof Condition.Literal only
                ? only.pattern().ground(binding, vocabulary)
                : Goal.COMPOUND;
        boolean mayHoldUnseen = literal == Goal.COMPOUND
                && normalForm.ofTrigger(condition, binding, ":goal").stream()
                        .anyMatch(option ->
                                Ints.any(option, fluent -> reachability.isPartlyHidden(vocabulary.variableOf(fluent))));
        return new Goal(notation.of(formula), literal, options, judgeOf(formula), mayHoldUnseen);
    }

    private int judgeOf(Formula goal) {
        Roster roster = visibility.roster();
        List<Atom> secrets = role.secretAtomsOf(goal);
        int[] named = IntStream.range(0, roster.size())
                .filter(agent ->
                        secrets.stream().anyMatch(atom -> atom.arguments().contains(roster.nameOf(agent))))
                .toArray();
        if (Ints.contains(named, roster.self())) {
            return roster.self();
        }
        boolean onlyPeers = named.length == 1
                && secrets.stream().noneMatch(atom -> canChange(atom.symbol(), roster.nameOf(named[0])));
        return onlyPeers ? named[0] : Goal.ANYONE;
    }

    private boolean canChange(String symbol, String argument) {
        return changing.computeIfAbsent(symbol, this::argumentsThatChange).contains(argument);
    }

    private Set<String> argumentsThatChange(String symbol) {
        return dynamic.stream()
                .mapToObj(vocabulary::variableName)
                .filter(variable -> variable.symbol().equals(symbol))
                .flatMap(variable -> variable.arguments().stream())
                .collect(Collectors.toSet());
    }

    private SchemaCompiler compiler() {
        return new SchemaCompiler(vocabulary, reachability.isOpenWorld());
    }

    /** Collects the effects and the cost of one ground action. */
    private final class Consequences {
        private final String action;
        private final int[] binding;
        private final IntArrayList certain = new IntArrayList();
        private final List<Operator.ConditionalEffect> conditional = new ArrayList<>();
        private double cost;

        Consequences(String action, int[] binding) {
            this.action = action;
            this.binding = binding;
        }

        void add(Schema.Consequence consequence) {
            // A trigger that only peers could know to hold never fires. It stays, so that search can see the doubt.
            boolean mayFire = reachability.mayHold(consequence.condition(), binding);
            for (int[] trigger : normalForm.ofTrigger(consequence.condition(), binding, action)) {
                int[] effects = mayFire ? groundDynamic(consequence.effects(), binding) : new int[0];
                if (trigger.length == 0) {
                    certain.add(effects);
                    cost += consequence.fixedCost();
                    consequence.costs().forEach(term -> cost += numbers.get(term.findVariable(binding, vocabulary)));
                } else if (effects.length > 0 || !mayFire) {
                    int[] net = visibility.hidden().withMarkers(Effects.withoutOverridden(effects, vocabulary));
                    conditional.add(new Operator.ConditionalEffect(trigger, net));
                }
            }
        }
    }
}
