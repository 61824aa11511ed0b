package dev.baton.manager.task.check;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.TaskWorld;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Warns where the agents' metrics do not add up to what their owners may expect. */
final class MetricChecks {
    private final TaskWorld world;
    private final Map<Object, Price> firstPrices = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The factor that an agent gives a term, negated if it maximizes. */
    private record Price(String agent, BigDecimal factor) {}

    /** The terms that all agents have in common. */
    private enum Term {
        CONSTANT,
        TIME
    }

    private record PublicPreference(String name, String formula) {}

    private MetricChecks(TaskWorld world) {
        this.world = world;
    }

    static Set<String> warnings(TaskWorld world) {
        MetricChecks checks = new MetricChecks(world);
        for (int index = 0; world.roles().size() > 1 && index < world.roles().size(); index++) {
            int agent = index;
            world.roles().get(index).extensions().metric().ifPresent(metric -> checks.check(agent, metric));
        }
        return checks.warnings;
    }

    private void check(int index, Metric metric) {
        Role role = world.roles().get(index);
        Function<BigDecimal, Price> price =
                factor -> new Price(role.agent(), metric.maximize() ? factor.negate() : factor);
        compare(Term.CONSTANT, "the constant", price.apply(metric.constant()));
        compare(Term.TIME, "total-time", price.apply(metric.time()));
        metric.fluents()
                .forEach((fluent, factor) -> compare(
                        world.variable(index, fluent), new FormulaText(role).atom(fluent), price.apply(factor)));
        for (Preference preference : role.extensions().preferences()) {
            Conjunct whole = new Conjunct(role, preference.formula());
            if (!whole.namesSecret()) {
                compare(
                        new PublicPreference(preference.name(), whole.key()),
                        "(is-violated " + preference.name() + ")",
                        price.apply(metric.violations().getOrDefault(preference.name(), BigDecimal.ZERO)));
            }
        }
        metric.violations().keySet().forEach(name -> checkPriced(role, name));
    }

    private void compare(Object term, String text, Price price) {
        if (price.factor().signum() == 0) {
            return;
        }
        Price first = firstPrices.computeIfAbsent(term, unused -> price);
        if (first.factor().compareTo(price.factor()) != 0) {
            warnings.add("warning: " + first.agent() + " and " + price.agent() + " weigh " + text
                    + " differently in their metrics. It counts once, as " + first.agent() + " weighs it");
        }
    }

    /** A price counts only in the metric of an agent that can state the preference. */
    private void checkPriced(Role role, String name) {
        List<Role> holders = world.roles().stream()
                .filter(peer -> peer.extensions().preferences().stream()
                        .anyMatch(preference -> preference.name().equals(name)))
                .toList();
        boolean priced = holders.stream()
                .flatMap(holder -> holder.extensions().metric().stream())
                .anyMatch(metric -> metric.violations().containsKey(name));
        if (!holders.isEmpty() && !priced) {
            warnings.add("warning: " + role.agent() + " prices the preference " + name + ", but cannot state it, so it"
                    + " costs nothing; add (is-violated " + name + ") to the metric of "
                    + holders.get(0).agent());
        }
    }
}
