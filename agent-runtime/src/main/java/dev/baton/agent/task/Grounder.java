package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.language.Limits;
import dev.baton.agent.language.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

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
    /** Actions and conditional effects whose condition cannot hold yet; each says whether it has now fired. */
    private List<BooleanSupplier> waiting = new ArrayList<>();

    private double candidates;

    public Grounder(Role role, boolean openWorld, Visibility visibility, Limits limits, Cancellation cancellation) {
        this.role = role;
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.limits = limits;
        this.cancellation = cancellation;
        this.reachability = new Reachability(visibility, openWorld);
        List<Schema> schemas = role.actions().stream()
                .map(action -> new SchemaCompiler(vocabulary, openWorld).compile(action))
                .toList();
        this.joiner = new Joiner(schemas, vocabulary, cancellation, this::complete);
        for (Schema schema : schemas) {
            if (schema.joined().isEmpty()) {
                waiting.add(() -> {
                    complete(schema, SchemaCompiler.emptyBinding(schema.slotCount()));
                    return true;
                });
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
            List<BooleanSupplier> retried = waiting;
            waiting = new ArrayList<>();
            retried.forEach(this::attempt);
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
        }
    }

    private void attempt(BooleanSupplier step) {
        cancellation.check();
        if (!step.getAsBoolean()) {
            waiting.add(step);
        }
    }

    private void complete(Schema schema, int[] partial) {
        double fillings = 1;
        for (Slot slot : schema.parameters()) {
            fillings *= partial[slot.index()] == Pattern.UNBOUND ? slot.objects().length : 1;
        }
        candidates += fillings;
        if (candidates > (double) limits.groundActions()) {
            throw TaskBuilder.tooManyActions(role, limits, schema);
        }
        Slot.forEachFilling(schema.parameters(), partial, () -> {
            Instance instance = new Instance(schema, partial.clone());
            attempt(() -> apply(instance));
        });
    }

    private boolean apply(Instance instance) {
        int[] binding = instance.binding();
        if (!reachability.mayHold(instance.schema().rest(), binding)) {
            return false;
        }
        instances.add(instance);
        for (Schema.Consequence consequence : instance.schema().consequences()) {
            Slot.forEachFilling(consequence.slots(), binding, () -> {
                cancellation.check();
                if (!fire(consequence, binding)) {
                    int[] kept = binding.clone();
                    waiting.add(() -> fire(consequence, kept));
                }
            });
        }
        return true;
    }

    private boolean fire(Schema.Consequence consequence, int[] binding) {
        if (!reachability.mayHold(consequence.condition(), binding)) {
            return false;
        }
        IntArrayList effects = new IntArrayList(consequence.effects().size());
        consequence.effects().forEach(effect -> effects.add(effect.ground(binding, vocabulary)));
        for (int effect : visibility.withVeils(Effects.withoutOverridden(Ints.distinct(effects), vocabulary))) {
            if (!ownEffects.get(effect)) {
                ownEffects.set(effect);
                untoldEffects.add(effect);
                addEffect(effect);
            }
        }
        return true;
    }
}
