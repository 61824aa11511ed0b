package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Grounds an agent's actions by reachability, a wave at a time: what its peers can bring about comes in, and what this
 * agent can then bring about goes out. When no agent has more to add, {@link #finish()} gives the task.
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
        this.reachability = new Reachability(visibility, openWorld);
        this.waitingList = new WaitingList(reachability, vocabulary, cancellation);
        List<Schema> schemas = role.actions().stream()
                .map(action -> new SchemaCompiler(vocabulary, openWorld).compile(action))
                .toList();
        this.counter = new ActionCounter(role, schemas, vocabulary, reachability, limits, cancellation);
        this.joiner = new Joiner(schemas, vocabulary, cancellation, this::complete);
        for (Schema schema : schemas) {
            if (schema.joined().isEmpty()) {
                waitingList.later(SchemaCompiler.emptyBinding(schema.slotCount()), empty -> complete(schema, empty));
            }
        }
    }

    /** What this agent's own files say of the initial state. */
    public int[] ownInitialFluents() {
        SchemaCompiler compiler = new SchemaCompiler(vocabulary, reachability.isOpenWorld());
        int[] noBinding = {};
        return role.init().stream()
                .mapToInt(literal ->
                        compiler.pattern(literal.atom(), literal.positive()).ground(noBinding, vocabulary))
                .toArray();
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

    public Task finish() {
        return new TaskBuilder(role, visibility, reachability, limits, cancellation).build(instances);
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
        for (Schema.Consequence consequence : schema.consequences()) {
            Consumer<int[]> fire = filled -> fire(consequence, filled);
            Slot.forEachFilling(
                    consequence.slots(), binding, () -> waitingList.when(consequence.condition(), binding, fire));
        }
    }

    private void fire(Schema.Consequence consequence, int[] binding) {
        IntArrayList effects = new IntArrayList(consequence.effects().size());
        consequence.effects().forEach(effect -> effects.add(effect.ground(binding, vocabulary)));
        for (int effect :
                visibility.hidden().withMarkers(Effects.withoutOverridden(Ints.distinct(effects), vocabulary))) {
            if (!ownEffects.get(effect)) {
                ownEffects.set(effect);
                untoldEffects.add(effect);
                addEffect(effect);
            }
        }
    }
}
