package dev.baton.agent.forward;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The joint task as one agent can know it, without what steps undo: its own operators and its peers' abilities. */
final class Relaxation {
    /** The price of giving up a private goal. */
    private static final int REGRET = 100 * Weights.STEP;
    /** The price of relying on what this agent cannot see. */
    private static final int LONG_SHOT = 50 * Weights.STEP;
    /** Noise changes a price by at most this percentage. */
    private static final int BLUR = 30;

    /** Added for each goal that a rule contradicts, so that of two like ways the relaxed plan takes the harmless one. */
    private static final int HARM = 2;

    private final Task task;
    private final Vocabulary vocabulary;
    private final StateLayout layout;
    /** By variable, the fluent that the global goal asks for, where it is just one. */
    private final IntIntHashMap goalOn = new IntIntHashMap();

    private final Rules rules;
    private final int allGoals;
    private final int[][] goalsUndone;

    Relaxation(Model model, List<Ability> peers, List<Goal> privateGoals) {
        this.task = model.task();
        this.vocabulary = task.vocabulary();
        this.layout = model.layout();
        task.goals().stream()
                .filter(goal -> goal.isLiteral() && goal.options().size() == 1 && layout.hasBit(goal.literal()))
                .forEach(goal -> goalOn.put(vocabulary.variableOf(goal.literal()), goal.literal()));
        rules = new Rules(task, model.graph().weights()::of);
        PeerRules.add(
                Ability.cheapestOfEach(peers.stream().flatMap(this::asSeen).toList()), rules);
        IntArrayList met = new IntArrayList();
        task.goals().forEach(goal -> met.add(addGoal(goal)));
        for (Goal goal : privateGoals) {
            int settled = addGoal(goal);
            rules.add(new int[0], new int[] {settled}, REGRET);
            met.add(settled);
        }
        for (int sign : model.goals().signs()) {
            int settled = rules.newFluent();
            rules.add(new int[] {sign}, new int[] {settled}, 0);
            rules.add(new int[0], new int[] {settled}, 2 * LONG_SHOT);
            met.add(settled);
        }
        allGoals = rules.newFluent();
        rules.add(met.toArray(), new int[] {allGoals}, 0);
        rules.retainRelevantTo(allGoals);
        goalsUndone = new int[rules.size()][];
        Arrays.setAll(goalsUndone, rule -> goalsContradictedBy(rules.allEffectsOf(rule)));
    }

    Rules rules() {
        return rules;
    }

    /** The fluent of the rules that stands for the whole goal. */
    int allGoals() {
        return allGoals;
    }

    /** The literal goals that would no longer hold after the rule, if it were not relaxed. */
    int[] goalsUndoneBy(int rule) {
        return goalsUndone[rule];
    }

    /** The cost of each rule under some tactics. Agents blur differently, so that they do not all try the same. */
    int[] prices(Tactics tactics) {
        SplittableRandom random = new SplittableRandom(
                tactics.noise() * task.roster().size() + task.roster().self());
        int[] prices = new int[rules.size()];
        for (int rule = 0; rule < prices.length; rule++) {
            int operator = rules.operatorOf(rule);
            int price = operator == Rules.NO_OPERATOR
                    ? Tactics.percent(tactics.peerFactor(), rules.costOf(rule))
                    : tactics.weights().of(task.operators().get(operator));
            int harm = HARM * goalsUndone[rule].length;
            prices[rule] = tactics.noise() == 0
                    ? price + harm
                    : price + Tactics.percent(random.nextInt(-BLUR, BLUR + 1), price) + 2 * harm;
        }
        return prices;
    }

    private int addGoal(Goal goal) {
        int met = rules.newFluent();
        goal.options().forEach(option -> rules.add(option, new int[] {met}, 0));
        return met;
    }

    private int[] goalsContradictedBy(int[] effects) {
        IntArrayList goals = new IntArrayList(0);
        for (int effect : effects) {
            if (effect < vocabulary.fluentCount() && vocabulary.isValue(effect)) {
                int goal = goalOn.getOrDefault(vocabulary.variableOf(effect), effect);
                if (goal != effect && !task.visibility().entails(effect, goal)) {
                    goals.add(goal);
                }
            }
        }
        return goals.toArray();
    }

    /**
     * Without the effects that cannot matter to this agent. A need on a partly hidden variable may hold without this agent
     * knowing, so the ability also counts without those, at a surcharge.
     */
    private Stream<Ability> asSeen(Ability ability) {
        int[] gives = Ints.filter(
                ability.gives(), fluent -> layout.hasBit(fluent) || goalOn.containsKey(vocabulary.variableOf(fluent)));
        int[] tracked = Ints.filter(ability.needs(), layout::hasBit);
        int[] certain = Ints.filter(
                tracked, fluent -> !vocabulary.isMarker(fluent) && !task.isVeiled(vocabulary.variableOf(fluent)));
        Ability plain = new Ability(tracked, gives, ability.cost());
        return certain.length == tracked.length
                ? Stream.of(plain)
                : Stream.of(plain, new Ability(certain, gives, ability.cost() + LONG_SHOT));
    }
}
