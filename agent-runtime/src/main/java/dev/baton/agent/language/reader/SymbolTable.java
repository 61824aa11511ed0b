package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.reader.Ownership.PrivateSymbol;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Keywords;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The predicates and functions of a domain. */
final class SymbolTable {
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "imply", "forall", "exists", "when");

    private final Types types;
    private final ObjectTable objects;
    private final boolean unfactored;
    private final Diagnostics diagnostics;
    private final Map<String, Signature> signatures = new LinkedHashMap<>();
    private final Map<String, PrivateSymbol> owned = new LinkedHashMap<>();

    SymbolTable(ParsedFile domain, Types types, ObjectTable objects, boolean unfactored, Diagnostics diagnostics) {
        this.types = types;
        this.objects = objects;
        this.unfactored = unfactored;
        this.diagnostics = diagnostics;
        for (Group section : domain.sections(":predicates", ":functions", ":multi-functions")) {
            diagnostics.attempt(() -> readSection(section));
        }
    }

    private void readSection(Group section) {
        for (TypedEntry entry : TypedEntry.list(section.rest())) {
            if (entry.item() instanceof Group block && block.head().equals(":private")) {
                diagnostics.attempt(() -> readPrivate(section, block));
            } else {
                diagnostics.attempt(() -> declare(section, entry, false));
            }
        }
    }

    private void readPrivate(Group section, Group block) {
        List<Node> rest = block.rest();
        int start = 0;
        while (start < rest.size()
                && (rest.get(start) instanceof Word || rest.get(start).head().equals("either"))) {
            start++;
        }
        List<TypedEntry> owner = TypedEntry.list(rest.subList(0, start));
        if (unfactored && owner.size() != 1) {
            throw block.error("an unfactored task must say whose these are: write `(:private ?agent - TYPE ...)`");
        }
        for (TypedEntry entry : TypedEntry.list(rest.subList(start, rest.size()))) {
            Word name = declare(section, entry, true);
            if (unfactored
                    && !(name.is(Costs.TOTAL)
                            && entry.item().asList("a declaration").items().size() > 1)) {
                Set<String> owners = objects.ofWrittenTypes(owner.get(0).types());
                Group declaration = entry.item().asList("a declaration");
                owned.put(name.text(), new PrivateSymbol(name, owners, ownerPosition(declaration, owner.get(0))));
            }
        }
    }

    /** The parameter with the block's variable for its name, or else the one whose type is nearest to the block's. */
    private OptionalInt ownerPosition(Group declaration, TypedEntry owner) {
        List<TypedEntry> slots = TypedEntry.list(declaration.rest());
        Word variable = owner.variable();
        List<String> ownerTypes = Types.names(owner.types());
        List<IntPredicate> clues = List.of(
                i -> slots.get(i).item().is(variable.text()),
                i -> types.fits(Types.names(slots.get(i).types()), ownerTypes),
                i -> types.fits(ownerTypes, Types.names(slots.get(i).types())));
        for (IntPredicate clue : clues) {
            int[] found = IntStream.range(0, slots.size()).filter(clue).toArray();
            if (found.length > 1) {
                throw declaration.error("several parameters could be the agent that this is private to; call that one "
                        + variable.quoted());
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    private Word declare(Group section, TypedEntry entry, boolean secret) {
        Group declaration = entry.item().asList("a declaration such as `(at ?x - place)`");
        if (declaration.rest().stream()
                .anyMatch(item -> item instanceof Group && !item.head().equals("either"))) {
            Keywords.refuseMisspeltPrivate(declaration);
        }
        Word name = declaration.name("a name").asName("a predicate or function");
        if (RESERVED.contains(name.text())) {
            throw name.error(name.quoted() + " is a word of the language; choose another name");
        }
        Sort sort = switch (section.head()) {
            case ":predicates" -> Sort.PREDICATE;
            case ":multi-functions" -> Sort.MULTI_FUNCTION;
            default -> Signature.isNumeric(entry.types()) ? Sort.NUMBER : Sort.FUNCTION;
        };
        if (sort == Sort.PREDICATE && !entry.types().isEmpty()) {
            throw entry.types().get(0).error("a predicate has no value; declare a function under `:functions`");
        }
        List<List<String>> parameters = new ArrayList<>();
        for (TypedEntry parameter : TypedEntry.list(declaration.rest())) {
            parameter.variable();
            parameters.add(types.resolve(parameter.types()));
        }
        List<String> valueTypes = sort == Sort.NUMBER ? List.of() : types.resolve(entry.types());
        if (sort == Sort.NUMBER && name.is(Costs.TOTAL) && !parameters.isEmpty()) {
            // There is one total, whatever arguments it is written with.
            signatures.putIfAbsent(
                    Costs.TOTAL, new Signature(name, sort, List.of(), valueTypes, secret && !unfactored));
            return name;
        }
        Signature earlier =
                signatures.putIfAbsent(name.text(), new Signature(name, sort, parameters, valueTypes, secret));
        if (earlier != null && !earlier.equals(new Signature(earlier.name(), sort, parameters, valueTypes, secret))) {
            throw name.error(name.quoted() + " is already declared in another way; rename one of the two");
        }
        return name;
    }

    boolean declares(String name) {
        return signatures.containsKey(name);
    }

    boolean isNumber(String name) {
        Signature signature = signatures.get(name);
        return signature != null && signature.sort() == Sort.NUMBER;
    }

    /** {@code total-cost}, which a use declares. */
    Atom totalCost(Node use) {
        Word name = new Word(use.file(), use.offset(), Costs.TOTAL);
        signatures.putIfAbsent(Costs.TOTAL, new Signature(name, Sort.NUMBER, List.of(), List.of(), false));
        return Metric.TOTAL_COST;
    }

    /** Where a declared symbol is declared. */
    Word declaration(String name) {
        return Objects.requireNonNull(signatures.get(name)).name();
    }

    /** Whether a node is a use of a symbol of the given sort. */
    boolean isUse(Node node, Sort sort) {
        Signature signature = signatures.get(node.head());
        return signature != null && signature.sort() == sort;
    }

    /** The declaration of the symbol that a group starts with, which an error would call a {@code kind}. */
    Signature resolve(Group use, String kind) {
        Signature signature = signatures.get(use.head());
        if (signature == null) {
            Word name = use.name("the name of a " + kind);
            UnsupportedFeatures.refuseOperator(use);
            if (RESERVED.contains(name.text())
                    || ExpressionReader.relation(use).isPresent()
                    || ExpressionReader.arithmetic(use).isPresent()) {
                throw name.error(name.quoted() + " cannot be used here; expected a " + kind);
            }
            throw new UnknownName(
                    kind,
                    name,
                    () -> signatures.values().stream()
                            .map(known -> known.name().spelling())
                            .toList());
        }
        return signature;
    }

    Map<String, PrivateSymbol> owned() {
        return Collections.unmodifiableMap(owned);
    }

    Map<String, Symbol> declared() {
        Map<String, Symbol> symbols = new LinkedHashMap<>();
        signatures.forEach((name, signature) -> {
            Symbol.Kind kind = Symbol.Kind.valueOf(signature.sort().name());
            int arity = signature.parameters().size() + (kind == Symbol.Kind.MULTI_FUNCTION ? 1 : 0);
            symbols.put(name, new Symbol(signature.name().spelling(), kind, arity, signature.secret()));
        });
        return Collections.unmodifiableMap(symbols);
    }
}
