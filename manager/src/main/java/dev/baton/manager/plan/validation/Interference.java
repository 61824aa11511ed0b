package dev.baton.manager.plan.validation;

import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.GroundSpan;
import dev.baton.manager.task.world.GroundUpdate;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * PDDL 2.1's rule for what may happen at one time. Nothing may change what something else reads, and two changes of one
 * variable must agree or be increments.
 */
final class Interference {
    /** @param text as in "the start of step 3 (load box)" */
    private record Party(String text, FormulaText notation) {}

    private record Use<T>(Party party, T what) {}

    private final Map<WorldVariable, Party> readers = new HashMap<>();
    private final Map<WorldVariable, Party> writers = new HashMap<>();
    private final Map<WorldVariable, List<Use<Fluent>>> changes = new HashMap<>();
    private final Map<WorldVariable, Use<GroundUpdate>> updates = new HashMap<>();

    /** Notes facts that come about by themselves. They are added before any step. */
    void addTimed(List<Fluent> facts, FormulaText notation) {
        noteChanges(new Party("a timed literal", notation), facts);
    }

    /** Notes a plain step, or the start or end of a durative one, and says how it clashes with what is noted already. */
    Optional<String> add(String text, GroundAction action, WorldState before) {
        Party party = new Party(text, new FormulaText(action.actor()));
        List<WorldVariable> read = Stream.of(
                        action.preconditions().stream()
                                .flatMap(part -> part.condition().variables()),
                        action.fired(before).flatMap(GroundAction.GroundEffect::reads),
                        action.span().stream().flatMap(GroundSpan::readAtStart))
                .flatMap(variables -> variables)
                .toList();
        List<Fluent> facts = action.changes(before);
        List<GroundUpdate> numbers =
                action.updates(before).values().stream().flatMap(List::stream).toList();
        Stream<WorldVariable> written = Stream.concat(
                facts.stream().map(Fluent::variable), numbers.stream().map(GroundUpdate::target));
        Optional<String> clash = Stream.of(
                        read.stream()
                                .filter(writers::containsKey)
                                .map(variable ->
                                        readsChange(party, variable, Objects.requireNonNull(writers.get(variable)))),
                        written.filter(readers::containsKey)
                                .map(variable ->
                                        readsChange(Objects.requireNonNull(readers.get(variable)), variable, party)),
                        facts.stream().flatMap(fact -> contradictions(party, fact)),
                        numbers.stream().flatMap(update -> rivalUpdates(party, update)))
                .flatMap(clashes -> clashes)
                .findFirst();
        read.forEach(variable -> readers.putIfAbsent(variable, party));
        noteChanges(party, facts);
        for (GroundUpdate update : numbers) {
            writers.putIfAbsent(update.target(), party);
            updates.putIfAbsent(update.target(), new Use<>(party, update));
        }
        return clash;
    }

    private void noteChanges(Party party, List<Fluent> facts) {
        for (Fluent fact : facts) {
            writers.putIfAbsent(fact.variable(), party);
            changes.computeIfAbsent(fact.variable(), unused -> new ArrayList<>())
                    .add(new Use<>(party, fact));
        }
    }

    private static String readsChange(Party reader, WorldVariable variable, Party writer) {
        return reader.text() + " reads " + reader.notation().variable(variable) + " while " + writer.text()
                + " changes it";
    }

    private Stream<String> contradictions(Party party, Fluent fact) {
        return changes.getOrDefault(fact.variable(), List.of()).stream()
                .filter(other -> other.what().contradicts(fact))
                .map(other -> party.text() + " brings about " + party.notation().fluent(fact) + " while "
                        + other.party().text() + " brings about "
                        + party.notation().fluent(other.what()));
    }

    private Stream<String> rivalUpdates(Party party, GroundUpdate update) {
        return Stream.ofNullable(updates.get(update.target()))
                .filter(other -> !other.what().commutesWith(update))
                .map(other -> party.text() + " has the effect " + update.text(party.notation()) + " while "
                        + other.party().text() + " has "
                        + other.what().text(other.party().notation()));
    }
}
