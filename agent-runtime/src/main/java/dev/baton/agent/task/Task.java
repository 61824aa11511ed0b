package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Formula;
import dev.baton.agent.sharing.HiddenValues;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.Reachability;
import dev.baton.agent.task.lifted.SchemaCompiler;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One agent's view of the MAP task (Definition 1), ground. Searches and heuristics only read it.
 *
 * @param markersOfPeersGoals where a peer's goal is a value that it hides, the "some other value" that this agent will most
 *     likely see once that goal is met; it can guide search, but proves nothing
 */
public record Task(
        Visibility visibility,
        Vocabulary vocabulary,
        Reachability reachability,
        BitSet dynamic,
        Notation notation,
        List<Operator> operators,
        List<Goal> goals,
        List<Goal> privateGoals,
        int[] markersOfPeersGoals,
        Measures measures) {

    /** The same task with other conjuncts as its global goal, and with what it has heard of its peers' goals. */
    public Task withGoals(List<Goal> others, int[] signs) {
        return new Task(
                visibility,
                vocabulary,
                reachability,
                dynamic,
                notation,
                operators,
                others,
                privateGoals,
                signs,
                measures);
    }

    public Task withMeasures(Measures others) {
        return new Task(
                visibility,
                vocabulary,
                reachability,
                dynamic,
                notation,
                operators,
                goals,
                privateGoals,
                markersOfPeersGoals,
                others);
    }

    public Roster roster() {
        return visibility.roster();
    }

    public HiddenValues hidden() {
        return visibility.hidden();
    }

    public boolean isOpenWorld() {
        return reachability.isOpenWorld();
    }

    /** The variables that states and plans must keep track of. The others stay as they start. */
    public int[] dynamicVariables() {
        return dynamic.stream().toArray();
    }

    public boolean isDynamic(int variable) {
        return dynamic.get(variable);
    }

    /** Whether some agent keeps something about the variable from another that has it. */
    public boolean isPartlyHidden(int variable) {
        return reachability.isPartlyHidden(variable);
    }

    /** Whether every agent has the fluent's variable, and is told each value that it takes. */
    public boolean isPublic(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        return !reachability.isPartlyHidden(variable)
                && visibility.linkedTo(variable).size() == roster().size() - 1;
    }

    public boolean holdsInitially(int fluent) {
        return reachability.holdsInitially(fluent);
    }

    /** Whether the initial state lists the fluent, or it is the effect of some agent's action. */
    public boolean isReached(int fluent) {
        return reachability.isReached(fluent);
    }

    /** Whether this agent could know a formula without parameters to hold, if nothing were ever undone. */
    public boolean mayHold(Formula formula) {
        SchemaCompiler compiler = new SchemaCompiler(vocabulary, reachability);
        Condition condition = compiler.compile(formula);
        return reachability.mayHold(condition, compiler.emptyBinding());
    }

    /** For a literal without parameters. */
    public int fluentOf(Formula.Literal literal) {
        return new SchemaCompiler(vocabulary, reachability).fluentOf(literal.atom(), literal.positive());
    }

    /** Whether the fluent is an exclusion that some agent's action has as an effect. */
    public boolean isRetraction(int fluent) {
        return vocabulary.isExclusion(fluent) && reachability.isAchieved(fluent);
    }

    /** The fluents met so far that hold at the start. */
    public int[] initialFluents() {
        return IntStream.range(0, vocabulary.fluentCount())
                .filter(this::holdsInitially)
                .toArray();
    }

    /** The exclusions met so far that follow from the fluent. */
    public int[] exclusionsFrom(int fluent) {
        return Ints.filter(
                vocabulary.exclusionsOf(vocabulary.variableOf(fluent)),
                other -> other != fluent && visibility.hidden().entails(fluent, other));
    }

    /** Fluents each of which shows that this one does not hold. */
    public int[] refutationsOf(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        int value = vocabulary.valueOf(fluent);
        IntArrayList refutations = IntArrayList.from(
                value == Vocabulary.TRUE || value == Vocabulary.FALSE
                        ? vocabulary.fluent(variable, Vocabulary.TRUE + Vocabulary.FALSE - value, false)
                        : vocabulary.fluent(variable, value, !vocabulary.isNegated(fluent)));
        boolean startsHidden =
                Ints.any(vocabulary.fluentsOf(variable), other -> vocabulary.isMarker(other) && holdsInitially(other));
        if (isOpenWorld() && !startsHidden && !holdsInitially(fluent)) {
            int unstated = vocabulary.fluent(variable, Vocabulary.UNSTATED, false);
            if (holdsInitially(unstated)) {
                refutations.add(unstated);
            }
        }
        return refutations.toArray();
    }

    /** What a step does when these are the effects that happen; empty if they give one variable two values. */
    public Optional<int[]> netEffects(int[] effects) {
        return Effects.settle(effects, visibility);
    }
}
