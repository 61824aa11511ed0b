package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.message.GivensMessage;
import dev.baton.agent.message.Reading;
import dev.baton.agent.message.UsageMessage;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Objective;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Groundwork;
import dev.baton.agent.task.Groundwork.TimedFact;
import dev.baton.agent.task.Notation;
import dev.baton.agent.task.PreferenceKeys;
import dev.baton.agent.task.Task;
import dev.baton.schema.Trait;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Follows grounding in a task that is not classical. The agents pool their shared numbers, timed literals and metrics,
 * and then settle which numbers states must keep track of. The others are constants, or only count what a plan costs.
 */
final class GivensExchange {
    private static final int[] NONE = {};

    private final Role role;
    private final Grounder grounder;
    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Notation notation;
    private final List<String> names;
    private final int self;
    private final int totalCost;

    /** {@code names} is the roster as it was written. */
    GivensExchange(Role role, Grounder grounder, Visibility visibility, List<String> names) {
        this.role = role;
        this.grounder = grounder;
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.notation = new Notation(role, visibility);
        this.names = names;
        this.self = visibility.roster().self();
        this.totalCost = grounder.numberOf(Metric.TOTAL_COST);
    }

    Turn<Task> run() {
        return Turn.exchange(ownGivens()).then(givens -> {
            List<TimedFact> timed = pooledLiterals(givens);
            return Turn.exchange(new UsageMessage(neededInStates(timed), NONE))
                    .<Task>map(
                            usage -> grounder.finish(settle(givens, timed, variablesIn(usage, UsageMessage::tracked))))
                    .then(this::watchTogether);
        });
    }

    private GivensMessage ownGivens() {
        List<Reading> values = new ArrayList<>();
        grounder.ownValues().forEach((number, value) -> values.add(new Reading(number, value)));
        List<Reading> timed = role.extensions().timedLiterals().stream()
                .map(literal -> new Reading(
                        grounder.fluentOf(literal.literal()), literal.time().doubleValue()))
                .toList();
        List<Reading> rates = new ArrayList<>();
        Optional<Metric> metric = role.extensions().metric();
        metric.ifPresent(own -> own.fluents()
                .forEach((atom, factor) -> rates.add(new Reading(grounder.numberOf(atom), toMinimize(factor)))));
        double timeRate = metric.map(own -> toMinimize(own.time())).orElse(0.0);
        return new GivensMessage(
                values,
                timed,
                rates,
                timeRate,
                PreferenceKeys.publicOnes(role, visibility),
                Traits.of(role, visibility));
    }

    private List<TimedFact> pooledLiterals(Inbox<GivensMessage> givens) {
        Map<Reading, TimedFact> literals = new LinkedHashMap<>();
        for (int agent = 0; agent < names.size(); agent++) {
            for (Reading literal : givens.from(agent).timed()) {
                literals.putIfAbsent(literal, new TimedFact(literal.fluent(), literal.amount(), agent == self));
            }
        }
        return List.copyOf(literals.values());
    }

    private int[] neededInStates(List<TimedFact> timed) {
        Set<String> read = Traits.numbersRead(role);
        Set<String> readInStates = Traits.readInStates(role);
        IntStream numbers = IntStream.range(0, vocabulary.variableCount())
                .filter(variable -> isNumber(variable) && mayChange(variable))
                .filter(variable -> read.contains(symbolOf(variable)) || isSet(variable));
        IntStream facts = timed.stream()
                .mapToInt(TimedFact::fluent)
                .filter(fluent -> vocabulary.valueOf(fluent) > Vocabulary.FALSE
                        || grounder.isPartlyHidden(vocabulary.variableOf(fluent))
                        || grounder.writes(vocabulary.variableOf(fluent))
                        || readInStates.contains(symbolOf(vocabulary.variableOf(fluent))))
                .map(vocabulary::variableOf);
        return Arrays.stream(IntStream.concat(numbers, facts).distinct().toArray())
                .map(vocabulary::whole)
                .toArray();
    }

    private Groundwork settle(Inbox<GivensMessage> givens, List<TimedFact> timed, BitSet needed) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        givens.messages().forEach(message -> traits.addAll(message.traits()));
        IntDoubleHashMap values = pooledValues(givens);
        BitSet tracked = new BitSet();
        timed.stream()
                .mapToInt(fact -> vocabulary.variableOf(fact.fluent()))
                .filter(needed::get)
                .forEach(tracked::set);
        for (int variable : needed.stream().filter(this::isNumber).toArray()) {
            int number = vocabulary.fluent(variable, Vocabulary.TRUE, false);
            if (grounder.isPartlyHidden(variable)
                    || (visibility.isWithheld(number) && grounder.ownValues().containsKey(number))) {
                throw notation.unsharedNumber(number);
            }
            tracked.set(variable);
        }
        Set<Long> counted = givens.stream()
                .limit(self)
                .flatMap(message -> message.preferences().stream())
                .collect(Collectors.toSet());
        return new Groundwork(traits, values, timed, tracked, NONE, objective(givens, traits, values), counted, false);
    }

    private IntDoubleHashMap pooledValues(Inbox<GivensMessage> givens) {
        IntDoubleHashMap values = new IntDoubleHashMap();
        for (int agent = 0; agent < names.size(); agent++) {
            for (Reading value : givens.from(agent).values()) {
                if (!values.putIfAbsent(value.fluent(), value.amount())
                        && values.get(value.fluent()) != value.amount()) {
                    throw new InputException(
                            "the initial states contradict each other: %s says that %s is %s, but another agent says %s"
                                    .formatted(
                                            names.get(agent),
                                            notation.of(value.fluent()),
                                            Decimals.text(value.amount()),
                                            Decimals.text(values.get(value.fluent()))));
                }
            }
        }
        values.putIfAbsent(totalCost, 0);
        return values;
    }

    /** A term that several agents have is that of the first. Without any metric, cost counts, or else time. */
    private Objective objective(Inbox<GivensMessage> givens, Set<Trait> traits, IntDoubleHashMap values) {
        IntDoubleHashMap rates = new IntDoubleHashMap();
        Optional<Metric> metric = role.extensions().metric();
        boolean firstConstant = givens.stream().limit(self).noneMatch(message -> message.has(Trait.CONSTANT));
        double base =
                firstConstant ? metric.map(own -> toMinimize(own.constant())).orElse(0.0) : 0;
        for (int agent = 0; agent < names.size(); agent++) {
            for (Reading rate : givens.from(agent).rates()) {
                if (rates.putIfAbsent(rate.fluent(), rate.amount()) && agent == self) {
                    base += rate.amount() * values.get(rate.fluent());
                }
            }
        }
        double timeRate = givens.stream()
                .mapToDouble(GivensMessage::timeRate)
                .filter(rate -> rate != 0)
                .findFirst()
                .orElse(0);
        if (!traits.contains(Trait.METRIC)) {
            rates.put(totalCost, 1);
            timeRate = traits.contains(Trait.COSTS) ? 0 : 1;
        }
        return new Objective(traits.contains(Trait.NOT_JUST_COST), timeRate, rates, base, metric.map(Metric::maximize));
    }

    /** Steps that write what an {@code always} constraint rests on must keep their order, whoever takes them. */
    private Turn<Task> watchTogether(Task task) {
        if (!task.measures().has(Trait.CONSTRAINTS)) {
            return Turn.done(task);
        }
        int[] own = Arrays.stream(task.measures().footprints().watched())
                .map(vocabulary::whole)
                .toArray();
        return Turn.exchange(new UsageMessage(NONE, own)).map(usage -> {
            int[] all = variablesIn(usage, UsageMessage::watched).stream().toArray();
            return all.length == own.length
                    ? task
                    : grounder.finish(task.measures().groundwork().watching(all));
        });
    }

    private BitSet variablesIn(Inbox<UsageMessage> usage, Function<UsageMessage, int[]> part) {
        BitSet variables = new BitSet();
        usage.stream()
                .map(part)
                .flatMapToInt(Arrays::stream)
                .map(vocabulary::variableOf)
                .forEach(variables::set);
        return variables;
    }

    private boolean isNumber(int variable) {
        Symbol symbol = role.symbols().get(symbolOf(variable));
        return variable == vocabulary.variableOf(totalCost)
                || (symbol == null
                        ? Ints.any(vocabulary.fluentsOf(variable), vocabulary::isTrend)
                        : symbol.kind() == Symbol.Kind.NUMBER);
    }

    private boolean mayChange(int variable) {
        return variable == vocabulary.variableOf(totalCost)
                || Ints.any(vocabulary.fluentsOf(variable), grounder::isAchieved);
    }

    private boolean isSet(int variable) {
        return vocabulary.findFluent(variable, Vocabulary.SET, false) != TupleTable.ABSENT;
    }

    private String symbolOf(int variable) {
        return vocabulary.name(vocabulary.symbolOf(variable));
    }

    private double toMinimize(BigDecimal factor) {
        return role.extensions().metric().filter(Metric::maximize).isPresent()
                ? -factor.doubleValue()
                : factor.doubleValue();
    }
}
