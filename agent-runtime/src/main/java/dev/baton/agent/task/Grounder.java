package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.Joiner;
import dev.baton.agent.task.lifted.Reachability;
import dev.baton.agent.task.lifted.Schema;
import dev.baton.agent.task.lifted.SchemaCompiler;
import dev.baton.agent.task.lifted.Slot;
import dev.baton.agent.task.lifted.WaitingList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Grounds an agent's actions by reachability, a wave at a time: what its peers can bring about comes in, and what this
 * agent can then bring about goes out. When no agent has more to add, {@link #finish} gives the task.
 */
public final class Grounder {
    /** An action with all its parameters filled. */
    record Instance(Schema schema, int[] binding) {}

    private final Role role;
    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Limits limits;
    private final Cancellation cancellation;
    private final Reachability reachability;
    private final Joiner joiner;
    private final List<Instance> instances = new ArrayList<>();
    private final IntArrayDeque unjoined = new IntArrayDeque();
    private final BitSet ownEffects = new BitSet();
    private final IntArrayList untoldEffects = new IntArrayList();
    private final WaitingList waitingList;
    private final ActionCounter counter;

    public Grounder(Role role, boolean openWorld, Visibility visibility, Limits limits, Cancellation cancellation) {
        this.role = role;
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.limits = limits;
        this.cancellation = cancellation;
        this.reachability = new Reachability(visibility, openWorld, role.derivedSymbols());
        this.waitingList = new WaitingList(reachability, vocabulary, cancellation::check);
        List<Schema> schemas = Stream.concat(
                        role.actions().stream().map(action -> compiler().compile(action)),
                        role.extensions().derivations().stream()
                                .map(rule -> compiler().compile(rule)))
                .toList();
        this.counter = new ActionCounter(role, schemas, vocabulary, reachability, limits, cancellation);
        this.joiner = new Joiner(schemas, vocabulary, cancellation::check, this::complete);
        for (Schema schema : schemas) {
            if (schema.joined().isEmpty()) {
                waitingList.later(SchemaCompiler.emptyBinding(schema.slotCount()), empty -> complete(schema, empty));
            }
        }
    }

    /** What this agent's own files say of the initial state. */
    public int[] ownInitialFluents() {
        return role.init().stream().mapToInt(this::fluentOf).toArray();
    }

    /** By number, what this agent's own files give it as its initial value. */
    public Map<Integer, Double> ownValues() {
        Map<Integer, Double> values = new LinkedHashMap<>();
        role.numbers().forEach((atom, value) -> values.put(numberOf(atom), value.doubleValue()));
        return values;
    }

    /** For a ground literal. */
    public int fluentOf(Formula.Literal literal) {
        return compiler().fluentOf(literal.atom(), literal.positive());
    }

    public int numberOf(Atom atom) {
        return compiler().fluentOf(atom, true);
    }

    /** Whether one of this agent's actions, as far as they are ground, writes the variable. */
    public boolean writes(int variable) {
        return Ints.any(vocabulary.fluentsOf(variable), ownEffects::get);
    }

    /** Whether some agent's action or timed literal, as far as they are ground, has the fluent as an effect. */
    public boolean isAchieved(int fluent) {
        return reachability.isAchieved(fluent);
    }

    public boolean isPartlyHidden(int variable) {
        return reachability.isPartlyHidden(variable);
    }

    /** Counts this agent's timed literals among what it brings about. It comes after the initial state. */
    public void addTimedLiterals() {
        int[] fluents = role.extensions().timedLiterals().stream()
                .mapToInt(timed -> fluentOf(timed.literal()))
                .toArray();
        for (int fluent : visibility.hidden().withMarkers(fluents)) {
            untoldEffects.add(fluent);
            addEffect(fluent);
        }
    }

    /** Adds a fluent of the initial state. All of them must come before the first {@link #expand()}. */
    public void addInitial(int fluent) {
        enqueue(fluent);
        reachability.state(fluent);
    }

    public void addEffect(int fluent) {
        enqueue(fluent);
        reachability.achieve(fluent);
    }

    /** Grounds all that has become reachable, and returns this agent's effects that no earlier call returned. */
    public int[] expand() {
        do {
            while (!unjoined.isEmpty()) {
                joiner.add(unjoined.removeFirst());
            }
            waitingList.runPass();
        } while (!unjoined.isEmpty());
        int[] effects = untoldEffects.toArray();
        untoldEffects.clear();
        return effects;
    }

    /** For a classical task. */
    public Task finish() {
        IntDoubleHashMap costs = new IntDoubleHashMap();
        ownValues().forEach(costs::put);
        return finish(Groundwork.classical(costs));
    }

    /** May be called again, with other groundwork. */
    public Task finish(Groundwork groundwork) {
        return new TaskBuilder(
                        new BuildContext(role, visibility, reachability, groundwork, limits, cancellation), limits)
                .build(instances);
    }

    private SchemaCompiler compiler() {
        return new SchemaCompiler(vocabulary, reachability);
    }

    private void enqueue(int fluent) {
        if (!reachability.isReached(fluent)) {
            unjoined.addLast(fluent);
            waitingList.reached(fluent);
        }
    }

    private void complete(Schema schema, int[] partial) {
        counter.admit(schema, partial);
        Consumer<int[]> apply = binding -> apply(schema, binding);
        Slot.forEachFilling(
                schema.parameters(), partial, () -> waitingList.when(schema.rest(), partial.clone(), apply));
    }

    private void apply(Schema schema, int[] binding) {
        instances.add(new Instance(schema, binding));
        fireWhenTriggered(schema.consequences(), binding);
        Schema.Lasting lasting = schema.lasting();
        if (lasting != null) {
            waitingList.when(
                    new Condition.Junction(true, List.of(lasting.invariant(), lasting.end())),
                    binding,
                    ended -> fireWhenTriggered(lasting.consequences(), ended));
        }
    }

    private void fireWhenTriggered(List<Schema.Consequence> consequences, int[] binding) {
        for (Schema.Consequence consequence : consequences) {
            Consumer<int[]> fire = filled -> fire(consequence, filled);
            Slot.forEachFilling(
                    consequence.slots(), binding, () -> waitingList.when(consequence.condition(), binding, fire));
        }
    }

    private void fire(Schema.Consequence consequence, int[] binding) {
        IntArrayList effects = new IntArrayList(consequence.effects().size());
        consequence.effects().forEach(effect -> effects.add(effect.ground(binding, vocabulary)));
        int[] net = Effects.withoutOverridden(Ints.distinct(effects), vocabulary);
        for (Schema.NumberEffect update : consequence.updates()) {
            int trend = switch (update.kind()) {
                case INCREASE -> Vocabulary.MORE;
                case DECREASE -> Vocabulary.LESS;
                default -> Vocabulary.SET;
            };
            net = Ints.union(net, new int[] {
                vocabulary.withValue(update.target().ground(binding, vocabulary), trend)
            });
        }
        for (int effect : visibility.hidden().withMarkers(net)) {
            if (!ownEffects.get(effect)) {
                ownEffects.set(effect);
                untoldEffects.add(effect);
                addEffect(effect);
            }
        }
    }
}
