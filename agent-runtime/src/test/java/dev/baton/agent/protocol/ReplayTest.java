package dev.baton.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.quantity.Objective;
import dev.baton.agent.sharing.PrivateNames;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Groundwork;
import dev.baton.agent.task.Task;
import dev.baton.schema.Trait;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ann pumps while the tank is not low, and Bob, her peer, may change the shared level and the gate. */
class ReplayTest {
    private static final String DOMAIN = """
            (define (domain d) (:requirements :factored-privacy)
              (:predicates (gate) (low) (done)) (:functions (level))
              (:derived (low) (< (level) 2))
              (:durative-action pump :parameters () :duration (= ?duration (level))
                :condition (and (at start (gate)) (over all (not (low))))
                :effect (and (at end (done)) (at end (decrease (level) 1)))))""";
    private static final String PROBLEM = """
            (define (problem p) (:domain d) (:init (gate) (= (level) 3)) (:goal (done))
              (:constraints (and (within 10 (done)) (always (< (level) 9)))))""";

    private final Role role =
            RoleReader.read("ann", new SourceFile("d", DOMAIN), new SourceFile("p", PROBLEM), Limits.DEFAULT);
    private final Roster roster = new Roster(List.of("ann", "bob"), 0);
    private final Vocabulary vocabulary = new Vocabulary();
    private final Grounder grounder = new Grounder(
            role,
            false,
            new Visibility(roster, vocabulary, new PrivateNames(role, roster)),
            Limits.DEFAULT,
            new Cancellation());
    private final int level = grounder.numberOf(new Atom("level", List.of(), Atom.TRUE));
    private final int shut = grounder.fluentOf(new Formula.Literal(new Atom("gate", List.of(), Atom.TRUE), false));
    private final Task task = ground();
    private final Replay replay = new Replay(task);

    @Test
    void aValidScheduleHasNoFault() {
        pump(0, 3000);
        changeLevel(true, 3000, 3000, -1);
        changeLevel(false, 1000, 1000, 2);
        shutGate(1);

        assertThat(replay.findFault()).isEmpty();
    }

    @Test
    void aPeerMustNotUndoAConditionFirst() {
        shutGate(4);
        pump(5, 3000);

        assertThat(replay.findFault()).contains("the condition (gate) of pump does not hold");
    }

    @Test
    void norAtTheSameTime() {
        shutGate(5);
        pump(5, 3000);

        assertThat(replay.findFault()).contains("pump coincides with a change that concerns it");
    }

    @Test
    void aDerivedInvariantIsWorkedOutAfreshFromTheNumbers() {
        pump(0, 3000);
        changeLevel(false, 1000, 1000, -2);
        changeLevel(false, 2000, 2000, 2);

        assertThat(replay.findFault()).contains("the condition (not (low)) of pump does not hold");
    }

    @Test
    void nothingHoldsOfANumberBetweenTwoWritesOfOneStep() {
        pump(0, 3000);
        changeLevel(false, 1000, 2000, 0);

        assertThat(replay.findFault()).contains("(always (< (level) 9)) is broken");
    }

    @Test
    void aDurationMustFitTheStateAtTheStart() {
        changeLevel(false, 0, 0, 1);
        pump(1, 3000);

        assertThat(replay.findFault()).contains("pump has a wrong duration");
    }

    @Test
    void aDeadlineMustBeMet() {
        pump(7001, 3000);

        assertThat(replay.findFault()).contains("the goal (within 10 (done)) does not hold");
    }

    @Test
    void theGoalMustHold() {
        assertThat(replay.findFault()).contains("the goal (done) does not hold");
    }

    @Test
    void aStepMustDoWhatPeersWereTold() {
        pump(0, 3000);
        changeLevel(true, 3000, 3000, -2);

        assertThat(replay.findFault()).contains("its peers were told of another effect than a step has");
    }

    @Test
    void inAPartialOrderAStepMustNotRaceWithAChangeOfANumberThatItReads() {
        PlanReview review = new PlanReview(task.withGoals(List.of(), new int[0]));
        review.addStep(0, task.operators().get(0), new int[0]);
        review.addStep(1, null, new int[0]);
        review.addChangedNumbers(1, new int[] {level});
        assertThat(review.findFault())
                .hasValueSatisfying(fault -> assertThat(fault).contains("depends on the order"));

        review.addOrderings(List.of(new Ordering(0, 1)));
        assertThat(review.findFault()).isEmpty();
    }

    private void pump(long start, long duration) {
        replay.addOwn(task.operators().get(0), start, duration);
    }

    private void changeLevel(boolean own, long from, long until, double gain) {
        replay.add(new Replay.Told(
                own,
                vocabulary.variableOf(level),
                from,
                until,
                new int[0],
                Optional.of(new NumberChange(level, false, gain))));
    }

    private void shutGate(long time) {
        replay.add(new Replay.Told(false, vocabulary.variableOf(shut), time, time, new int[] {shut}, Optional.empty()));
    }

    private Task ground() {
        Arrays.stream(grounder.ownInitialFluents()).forEach(grounder::addInitial);
        grounder.addEffect(shut);
        grounder.expand();
        IntDoubleHashMap values = new IntDoubleHashMap();
        grounder.ownValues().forEach(values::put);
        BitSet tracked = new BitSet();
        tracked.set(vocabulary.variableOf(level));
        Task ground = grounder.finish(new Groundwork(
                Set.of(Trait.TIME), values, List.of(), tracked, new int[0], Objective.COSTS, Set.of(), false));
        return ground.withGoals(
                Stream.concat(ground.goals().stream(), ground.measures().duties().stream())
                        .toList(),
                new int[0]);
    }
}
