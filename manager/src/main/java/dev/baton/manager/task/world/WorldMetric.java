package dev.baton.manager.task.world;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Preference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The task's metric, which is the sum of the agents' own. A term that several of them have counts once, with the factor
 * of the first. Where some maximize and others minimize, the task minimizes, and the former count negated.
 */
public final class WorldMetric {
    /** One instance of a preference, however many agents have it. */
    private record Wish(String name, GroundCondition condition) {}

    /** Tells preferences apart. One that names a secret has an owner, and one that a role repeats has a rank. */
    private record WishKey(int owner, String name, String formula, int rank) {}

    private final boolean stated;
    private final boolean maximize;
    private BigDecimal constant = BigDecimal.ZERO;
    private BigDecimal timeFactor = BigDecimal.ZERO;
    private final Map<WorldVariable, BigDecimal> factors = new LinkedHashMap<>();
    private final Map<WishKey, Wish> wishes = new LinkedHashMap<>();
    private final Map<WishKey, BigDecimal> prices = new HashMap<>();

    public WorldMetric(TaskWorld world) {
        List<Metric> metrics = world.roles().stream()
                .flatMap(role -> role.extensions().metric().stream())
                .toList();
        stated = !metrics.isEmpty();
        maximize = stated && metrics.stream().allMatch(Metric::maximize);
        for (int index = 0; index < world.roles().size(); index++) {
            Instantiator role = new Instantiator(world, index);
            List<WishKey> own = addWishes(role);
            role.role().extensions().metric().ifPresent(metric -> addTerms(role, metric, own));
        }
    }

    private List<WishKey> addWishes(Instantiator role) {
        Map<WishKey, Integer> repeats = new HashMap<>();
        List<WishKey> own = new ArrayList<>();
        for (Preference preference : role.role().extensions().preferences()) {
            Conjunct whole = new Conjunct(role.role(), preference.formula());
            int owner = whole.namesSecret() ? role.index() : WorldVariable.PUBLIC;
            WishKey first = new WishKey(owner, preference.name(), whole.key(), 0);
            WishKey key = new WishKey(owner, first.name(), first.formula(), repeats.merge(first, 1, Integer::sum));
            wishes.putIfAbsent(
                    key,
                    new Wish(
                            preference.name(),
                            role.requirement(preference.formula()).condition()));
            own.add(key);
        }
        return own;
    }

    private void addTerms(Instantiator role, Metric metric, List<WishKey> own) {
        UnaryOperator<BigDecimal> signed = factor -> metric.maximize() == maximize ? factor : factor.negate();
        constant = constant.signum() == 0 ? signed.apply(metric.constant()) : constant;
        timeFactor = timeFactor.signum() == 0 ? signed.apply(metric.time()) : timeFactor;
        metric.fluents()
                .forEach((fluent, factor) ->
                        factors.putIfAbsent(role.world().variable(role.index(), fluent), signed.apply(factor)));
        for (WishKey key : own) {
            BigDecimal price = metric.violations().get(key.name());
            if (price != null) {
                prices.putIfAbsent(key, signed.apply(price));
            }
        }
    }

    public boolean isMaximized() {
        return maximize;
    }

    /** The names of the preferences that do not hold, one for each instance. */
    public List<String> violated(WorldState end) {
        return wishes.values().stream()
                .filter(wish -> !end.holds(wish.condition()))
                .map(Wish::name)
                .toList();
    }

    /** The numbers that it reads and that have no value. */
    public List<WorldVariable> undefined(WorldState end) {
        return factors.keySet().stream()
                .filter(variable -> end.number(variable).isEmpty())
                .toList();
    }

    /** Empty if the task has no metric, or it reads an {@link #undefined} number. */
    public Optional<BigDecimal> value(WorldState end, BigDecimal totalTime) {
        if (!stated || !undefined(end).isEmpty()) {
            return Optional.empty();
        }
        Stream<BigDecimal> numbers = factors.entrySet().stream()
                .map(term -> term.getValue().multiply(end.number(term.getKey()).orElseThrow()));
        Stream<BigDecimal> penalties = wishes.entrySet().stream()
                .filter(wish -> !end.holds(wish.getValue().condition()))
                .map(wish -> prices.getOrDefault(wish.getKey(), BigDecimal.ZERO));
        return Optional.of(Stream.concat(numbers, penalties)
                .reduce(constant.add(timeFactor.multiply(totalTime)), BigDecimal::add));
    }
}
