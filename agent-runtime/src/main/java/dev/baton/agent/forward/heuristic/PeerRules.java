package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.message.ProjectedAction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns peers' projected actions into few rules, since every evaluation pays for each. They often come in <em>families</em>:
 * one that needs least, and cheaper variants that give the same for some extras. Many families have the same extras, such
 * as what puts a peer in a given truck. A family becomes one rule, and the choice among its extras one fluent for all.
 */
final class PeerRules {
    private static final int NO_NEED = -1;

    /** The variants have only their extras as needs. */
    private record Family(ProjectedAction root, List<ProjectedAction> variants) {}

    private final Rules rules;
    private final TupleTable choices = new TupleTable();
    private final IntArrayList fluentOfChoice = new IntArrayList();

    private PeerRules(Rules rules) {
        this.rules = rules;
    }

    /** No two of the actions may have both the same needs and the same effects. */
    static void add(List<ProjectedAction> actions, Rules rules) {
        PeerRules builder = new PeerRules(rules);
        familiesOf(actions).forEach(builder::add);
    }

    private static List<Family> familiesOf(List<ProjectedAction> actions) {
        List<Family> families = new ArrayList<>();
        TupleTable effects = new TupleTable();
        List<IntObjectHashMap<List<Family>>> byFirstNeed = new ArrayList<>();
        for (ProjectedAction action : actions.stream()
                .sorted(Comparator.comparingInt(each -> each.preconditions().length))
                .toList()) {
            int group = effects.intern(action.effects());
            if (group == byFirstNeed.size()) {
                byFirstNeed.add(new IntObjectHashMap<>(0));
            }
            IntObjectHashMap<List<Family>> kin = byFirstNeed.get(group);
            if (!join(action, kin, NO_NEED) && !Ints.any(action.preconditions(), need -> join(action, kin, need))) {
                Family family = new Family(action, new ArrayList<>());
                int first = action.preconditions().length == 0 ? NO_NEED : action.preconditions()[0];
                kin.putIfAbsent(first, new ArrayList<>());
                kin.get(first).add(family);
                families.add(family);
            }
        }
        return families;
    }

    /** Joins a family whose root has this first need, if there is one that fits. A variant that is no cheaper is dropped. */
    private static boolean join(ProjectedAction action, IntObjectHashMap<List<Family>> kin, int firstNeed) {
        for (Family family : kin.getOrDefault(firstNeed, List.of())) {
            int[] basics = family.root().preconditions();
            if (Ints.all(basics, need -> Ints.contains(action.preconditions(), need))) {
                if (action.cost() < family.root().cost()) {
                    int[] extras = Ints.filter(action.preconditions(), need -> !Ints.contains(basics, need));
                    family.variants().add(new ProjectedAction(extras, action.effects(), action.cost()));
                }
                return true;
            }
        }
        return false;
    }

    private void add(Family family) {
        ProjectedAction root = family.root();
        int least =
                family.variants().stream().mapToInt(ProjectedAction::cost).min().orElse(root.cost());
        int[] needs = family.variants().isEmpty()
                ? root.preconditions()
                : Ints.union(root.preconditions(), new int[] {choice(family, least)});
        rules.add(needs, root.effects(), least);
    }

    /** The fluent that holds with the extras of any variant or with none, at what that costs beyond {@code least}. */
    private int choice(Family family, int least) {
        IntArrayList key = IntArrayList.from(family.root().cost() - least);
        for (ProjectedAction variant : family.variants()) {
            key.add(variant.cost() - least, variant.preconditions().length);
            key.add(variant.preconditions());
        }
        int id = choices.intern(key.toArray());
        if (id == fluentOfChoice.size()) {
            int[] made = {rules.newFluent()};
            fluentOfChoice.add(made[0]);
            rules.add(new int[0], made, family.root().cost() - least);
            family.variants().forEach(variant -> rules.add(variant.preconditions(), made, variant.cost() - least));
        }
        return fluentOfChoice.get(id);
    }
}
