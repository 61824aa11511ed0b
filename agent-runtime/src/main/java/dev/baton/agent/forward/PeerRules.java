package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.TupleTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns peers' abilities into few rules, since every evaluation pays for each. Abilities often come in <em>families</em>:
 * one that needs least, and cheaper variants that give the same for some extras. Many families have the same extras, such
 * as what puts a peer in a given truck. A family becomes one rule, and the choice among its extras one fluent for all.
 */
final class PeerRules {
    private static final int NO_NEED = -1;

    /** The variants have only their extras as needs. */
    private record Family(Ability root, List<Ability> variants) {}

    private final Rules rules;
    private final TupleTable choices = new TupleTable();
    private final IntArrayList fluentOfChoice = new IntArrayList();

    private PeerRules(Rules rules) {
        this.rules = rules;
    }

    /** No two of the abilities may have both the same needs and the same effects. */
    static void add(List<Ability> abilities, Rules rules) {
        PeerRules builder = new PeerRules(rules);
        familiesOf(abilities).forEach(builder::add);
    }

    private static List<Family> familiesOf(List<Ability> abilities) {
        List<Family> families = new ArrayList<>();
        TupleTable effects = new TupleTable();
        List<IntObjectHashMap<List<Family>>> byFirstNeed = new ArrayList<>();
        for (Ability ability : abilities.stream()
                .sorted(Comparator.comparingInt(each -> each.needs().length))
                .toList()) {
            int group = effects.intern(ability.gives());
            if (group == byFirstNeed.size()) {
                byFirstNeed.add(new IntObjectHashMap<>(0));
            }
            IntObjectHashMap<List<Family>> kin = byFirstNeed.get(group);
            if (!join(ability, kin, NO_NEED) && !Ints.any(ability.needs(), need -> join(ability, kin, need))) {
                Family family = new Family(ability, new ArrayList<>());
                int first = ability.needs().length == 0 ? NO_NEED : ability.needs()[0];
                kin.putIfAbsent(first, new ArrayList<>());
                kin.get(first).add(family);
                families.add(family);
            }
        }
        return families;
    }

    /** Joins a family whose root has this first need, if there is one that fits. A variant that is no cheaper is dropped. */
    private static boolean join(Ability ability, IntObjectHashMap<List<Family>> kin, int firstNeed) {
        for (Family family : kin.getOrDefault(firstNeed, List.of())) {
            int[] basics = family.root().needs();
            if (Ints.all(basics, need -> Ints.contains(ability.needs(), need))) {
                if (ability.cost() < family.root().cost()) {
                    int[] extras = Ints.filter(ability.needs(), need -> !Ints.contains(basics, need));
                    family.variants().add(new Ability(extras, ability.gives(), ability.cost()));
                }
                return true;
            }
        }
        return false;
    }

    private void add(Family family) {
        Ability root = family.root();
        int least = family.variants().stream().mapToInt(Ability::cost).min().orElse(root.cost());
        int[] needs = family.variants().isEmpty()
                ? root.needs()
                : Ints.union(root.needs(), new int[] {choice(family, least)});
        rules.add(needs, root.gives(), least);
    }

    /** The fluent that holds with the extras of any variant or with none, at what that costs beyond {@code least}. */
    private int choice(Family family, int least) {
        IntArrayList key = IntArrayList.from(family.root().cost() - least);
        for (Ability variant : family.variants()) {
            key.add(variant.cost() - least, variant.needs().length);
            key.add(variant.needs());
        }
        int id = choices.intern(key.toArray());
        if (id == fluentOfChoice.size()) {
            int[] made = {rules.newFluent()};
            fluentOfChoice.add(made[0]);
            rules.add(new int[0], made, family.root().cost() - least);
            family.variants().forEach(variant -> rules.add(variant.needs(), made, variant.cost() - least));
        }
        return fluentOfChoice.get(id);
    }
}
