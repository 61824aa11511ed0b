package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads {@code :shared-data}. */
final class SharingReader {
    private final Declarations context;
    private final List<SharingRule> rules = new ArrayList<>();

    private SharingReader(Declarations context) {
        this.context = context;
    }

    static List<SharingRule> read(ParsedFile problem, Declarations context) {
        SharingReader reader = new SharingReader(context);
        for (Group section : problem.sections(":shared-data")) {
            context.diagnostics().attempt(() -> {
                for (TypedEntry entry : SharedDataLayout.entries(section, context.objects()::isType)) {
                    context.diagnostics().attempt(() -> reader.read(entry));
                }
            });
        }
        return List.copyOf(reader.rules);
    }

    private void read(TypedEntry entry) {
        Set<String> audience = new LinkedHashSet<>();
        entry.types().forEach(agent -> audience.add(agent.text()));
        try {
            Node item = entry.item();
            Group pattern = item instanceof Word && context.isNumber(item)
                    ? new Group(item.file(), item.offset(), false, List.of(item))
                    : item.asList("a pattern");
            if (context.derived().contains(pattern.head())) {
                context.diagnostics()
                        .warn(
                                pattern,
                                "`" + pattern.head()
                                        + "` is derived, and each agent derives by its own rules, so this pattern shares nothing; share what the rules read");
            } else {
                rules.add(rule(Pattern.of(pattern), Collections.unmodifiableSet(audience)));
            }
        } catch (UnknownName unknown) {
            if (unknown.isType()) {
                throw unknown;
            }
            context.diagnostics().warn(unknown, ", so this pattern shares nothing");
        }
    }

    /** A state variable with typed arguments, and perhaps a limit on its values. */
    private record Pattern(Group variable, Optional<TypedEntry> value) {
        /** From {@code (p ARGS)}, {@code ((f ARGS) - TYPE)} or {@code (= (f ARGS) VALUE)}. */
        static Pattern of(Group group) {
            if (group.head().equals("not")) {
                throw group.error("a pattern shares a fact whether it is true or false; leave out the `not`");
            }
            boolean equation = group.head().equals("=") || group.head().equals("member");
            List<Node> parts = equation ? group.rest() : group.items();
            if (parts.isEmpty() || !(parts.get(0) instanceof Group variable)) {
                return new Pattern(group, Optional.empty());
            }
            List<TypedEntry> entries = TypedEntry.list(equation ? parts.subList(1, parts.size()) : parts);
            if (entries.size() != 1) {
                throw group.error("expected `((FUNCTION ...) - TYPE)` or `(= (FUNCTION ...) VALUE)`");
            }
            TypedEntry anyOfType = new TypedEntry(
                    new Word(group.file(), group.offset(), "? value"),
                    entries.get(0).types());
            return new Pattern(variable, Optional.of(equation ? entries.get(0) : anyOfType));
        }
    }

    private SharingRule rule(Pattern pattern, Set<String> audience) {
        Group variable = pattern.variable();
        if (Costs.isTotal(variable)) {
            context.symbols().totalCost(variable);
        }
        Signature signature = context.symbols().resolve(variable, "predicate or function");
        if (signature.sort() == Sort.NUMBER && !pattern.value().stream().allMatch(SharingReader::isAnyNumber)) {
            throw variable.error(
                    signature.name().quoted() + " is a number, and is shared whatever its value; list it by itself");
        }
        if (signature.sort() == Sort.PREDICATE && pattern.value().isPresent()) {
            throw variable.error(signature.name().quoted() + " is a predicate and has no value; list it by itself");
        }
        List<TypedEntry> slots = TypedEntry.list(variable.rest());
        signature.requireArity(variable, slots.size());
        requireDistinctVariables(Lists.concat(slots, pattern.value().stream().toList()));
        List<Set<String>> arguments = IntStream.range(0, slots.size())
                .mapToObj(i -> matches(slots.get(i), signature.parameters().get(i)))
                .toList();
        Set<String> values = pattern.value()
                .filter(value -> signature.sort() != Sort.NUMBER)
                .map(value -> matches(value, signature.valueTypes()))
                .orElseGet(() -> context.objects().ofTypes(signature.valueTypes()));
        return new SharingRule(
                signature.name().text(),
                signature.sort() == Sort.MULTI_FUNCTION ? Lists.concat(arguments, List.of(values)) : arguments,
                signature.sort() == Sort.FUNCTION ? values : Set.of(Atom.TRUE),
                audience);
    }

    private static boolean isAnyNumber(TypedEntry value) {
        return value.item() instanceof Word word && word.isVariable() && Signature.isNumeric(value.types());
    }

    /** A rule lets each slot vary on its own, so it would share more than a pattern that repeats a variable says. */
    private static void requireDistinctVariables(List<TypedEntry> slots) {
        Set<String> seen = new HashSet<>();
        for (TypedEntry slot : slots) {
            if (slot.item() instanceof Word word && word.isVariable() && !seen.add(word.text())) {
                throw word.error(word.quoted() + " occurs twice in this pattern; rename one to share every combination,"
                        + " or list the facts that you mean by their objects");
            }
        }
    }

    /**
     * The objects that a variable, a constant or a set stands for. The audience learns their names, so a variable covers
     * only what the symbol is {@code declared} to take there.
     */
    private Set<String> matches(TypedEntry slot, List<String> declared) {
        if (slot.item() instanceof Word word && word.isVariable()) {
            Set<String> objects = new LinkedHashSet<>(context.objects().ofWrittenTypes(slot.types()));
            objects.retainAll(context.objects().ofTypes(declared));
            return Collections.unmodifiableSet(objects);
        }
        Set<String> objects = new LinkedHashSet<>();
        for (Node node : slot.item() instanceof Group set && set.isSet() ? set.items() : List.of(slot.item())) {
            objects.add(context.objects().resolve(node.asWord("an object or a variable")));
        }
        return Collections.unmodifiableSet(objects);
    }
}
