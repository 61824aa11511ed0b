package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.ProjectedAction;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The joint task as one agent can know it, without what steps undo: its own operators and its peers' projected actions. */
public final class Relaxation {
    /** The price of giving up a private goal. */
    private static final int PRIVATE_GOAL_PENALTY = 100 * Weights.STEP;
    /** The price of relying on what this agent cannot see. */
    private static final int UNSEEN_PENALTY = 50 * Weights.STEP;
    /** Noise changes a price by at most this percentage. */
    private static final int MOST_NOISE = 30;

    /** Added for each goal that a rule contradicts, so that of two like ways the relaxed plan takes the harmless one. */
    private static final int UNDONE_GOAL_PRICE = 2;

    private final Task task;
    private final Vocabulary vocabulary;
    private final StateLayout layout;
    /** By variable, the fluent that the global goal asks for, where it is just one. */
    private final IntIntHashMap goalOn = new IntIntHashMap();

    private final BitSet goalFluents = new BitSet();
    private final @Nullable Repetitions repetitions;
    private final Rules rules;
    private final int allGoals;
    private final int[][] goalsUndone;

    public Relaxation(StateModel model, List<ProjectedAction> peers, List<Goal> privateGoals) {
        this.task = model.task();
        this.vocabulary = task.vocabulary();
        this.layout = model.layout();
        this.repetitions = layout.numbers().all().length == 0 ? null : new Repetitions(model);
        task.goals().stream()
                .filter(goal -> goal.isLiteral() && goal.options().size() == 1 && layout.hasBit(goal.literal()))
                .forEach(goal -> goalOn.put(vocabulary.variableOf(goal.literal()), goal.literal()));
        rules = new Rules(task, model.graph().weights()::of);
        PeerRules.add(
                Projection.cheapestOfEach(peers.stream().flatMap(this::asSeen).toList()), rules);
        IntArrayList met = new IntArrayList();
        task.goals().forEach(goal -> met.add(addGoal(goal)));
        for (Goal goal : privateGoals) {
            int settled = addGoal(goal);
            rules.add(new int[0], new int[] {settled}, PRIVATE_GOAL_PENALTY);
            met.add(settled);
        }
        for (int marker : model.goals().expectedMarkers()) {
            int settled = rules.newFluent();
            rules.add(new int[] {marker}, new int[] {settled}, 0);
            rules.add(new int[0], new int[] {settled}, 2 * UNSEEN_PENALTY);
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

    /** Whether a fluent of the rules stands for a goal. */
    boolean isGoal(int fluent) {
        return goalFluents.get(fluent);
    }

    /** What it takes beyond one application of a rule to make a fluent true in a state. */
    int repeatsOf(int rule, int fluent, int[] state) {
        return repetitions == null ? 0 : repetitions.weightFor(fluent, rules.conditionsOf(rule), state);
    }

    /** The literal goals that would no longer hold after the rule, if it were not relaxed. */
    int[] goalsUndoneBy(int rule) {
        return goalsUndone[rule];
    }

    /** The cost of each rule under some settings. Agents blur differently, so that they do not all try the same. */
    int[] prices(SearchSettings settings) {
        SplittableRandom random = new SplittableRandom(
                settings.noise() * task.roster().size() + task.roster().self());
        int[] prices = new int[rules.size()];
        for (int rule = 0; rule < prices.length; rule++) {
            int operator = rules.operatorOf(rule);
            int price = operator == Rules.NO_OPERATOR
                    ? SearchSettings.percent(settings.peerFactor(), rules.costOf(rule))
                    : settings.weights().of(task.operators().get(operator));
            int harm = UNDONE_GOAL_PRICE * goalsUndone[rule].length;
            prices[rule] = settings.noise() == 0
                    ? price + harm
                    : price + SearchSettings.percent(random.nextInt(-MOST_NOISE, MOST_NOISE + 1), price) + 2 * harm;
        }
        return prices;
    }

    private int addGoal(Goal goal) {
        int met = rules.newFluent();
        goalFluents.set(met);
        goal.options().forEach(option -> rules.add(option, new int[] {met}, 0));
        return met;
    }

    private int[] goalsContradictedBy(int[] effects) {
        IntArrayList goals = new IntArrayList(0);
        for (int effect : effects) {
            if (effect < vocabulary.fluentCount() && vocabulary.isValue(effect)) {
                int goal = goalOn.getOrDefault(vocabulary.variableOf(effect), effect);
                if (goal != effect && !task.hidden().entails(effect, goal)) {
                    goals.add(goal);
                }
            }
        }
        return goals.toArray();
    }

    /**
     * Without the effects that cannot matter to this agent. A need on a partly hidden variable may hold without this agent
     * knowing, so the action also counts without those, at a surcharge.
     */
    private Stream<ProjectedAction> asSeen(ProjectedAction action) {
        int[] gives = Ints.filter(
                action.effects(),
                fluent -> layout.hasBit(fluent)
                        || vocabulary.isTrend(fluent)
                        || goalOn.containsKey(vocabulary.variableOf(fluent)));
        int[] tracked = Ints.filter(action.preconditions(), layout::hasBit);
        int[] certain = Ints.filter(
                tracked, fluent -> !vocabulary.isMarker(fluent) && !task.isPartlyHidden(vocabulary.variableOf(fluent)));
        ProjectedAction plain = new ProjectedAction(tracked, gives, action.cost());
        return certain.length == tracked.length
                ? Stream.of(plain)
                : Stream.of(plain, new ProjectedAction(certain, gives, action.cost() + UNSEEN_PENALTY));
    }
}
