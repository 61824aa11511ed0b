package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.TypedEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the rules of derived predicates, and puts them in strata. */
final class DerivationReader {
    private DerivationReader() {}

    private record Rule(Group source, List<Parameter> parameters, Atom head, Formula body) {}

    /** The names that have rules. */
    static Set<String> derivedIn(ParsedFile domain) {
        return domain.sections(":derived").stream()
                .flatMap(section -> section.rest().stream().limit(1))
                .map(Node::head)
                .collect(Collectors.toSet());
    }

    static List<Derivation> read(ParsedFile domain, Declarations context) {
        List<Rule> rules = new ArrayList<>();
        domain.sections(":derived")
                .forEach(section -> context.diagnostics().attempt(() -> rules.add(rule(section, context))));
        Map<String, Integer> strata = new HashMap<>();
        rules.forEach(rule -> strata.put(rule.head().symbol(), 0));
        context.diagnostics().attempt(() -> stratify(rules, strata));
        return rules.stream()
                .map(rule -> new Derivation(
                        rule.parameters(),
                        rule.head(),
                        rule.body(),
                        strata.getOrDefault(rule.head().symbol(), 0)))
                .toList();
    }

    private static Rule rule(Group section, Declarations context) {
        List<Node> parts = section.operands(2, "`(:derived (PREDICATE ?x - TYPE) CONDITION)`");
        Group written = parts.get(0).asList("the derived predicate");
        if (context.symbols().resolve(written, "predicate").sort() != Signature.Sort.PREDICATE) {
            throw written.error("only a predicate can be derived, and `" + written.head() + "` is a function");
        }
        List<TypedEntry> slots = TypedEntry.list(written.rest());
        List<TypedEntry> variables = slots.stream()
                .filter(slot -> slot.item().asWord("a variable or an object").isVariable())
                .toList();
        VariableScope.Binding binding = new VariableScope().bind(variables, context.objects());
        List<Node> untyped = Lists.concat(
                written.items().subList(0, 1),
                slots.stream().map(TypedEntry::item).toList());
        Atom head = new AtomReader(context, binding.scope())
                .predicate(new Group(written.file(), written.offset(), false, untyped));
        Formula body = new FormulaReader(context).read(parts.get(1), binding.scope());
        new FormulaSize(context.limits()).add(body, parts.get(1));
        return new Rule(written, binding.variables(), head, body);
    }

    /** Raises each predicate to the strata that it reads, and above those that it negates. */
    private static void stratify(List<Rule> rules, Map<String, Integer> strata) {
        Map<String, List<Use>> uses = new LinkedHashMap<>();
        for (Rule rule : rules) {
            Formulas.parts(rule.body()).forEach(part -> {
                if (part instanceof Formula.Literal literal
                        && strata.containsKey(literal.atom().symbol())) {
                    uses.computeIfAbsent(literal.atom().symbol(), unused -> new ArrayList<>())
                            .add(new Use(rule, !literal.positive()));
                }
            });
        }
        Deque<String> raised = new ArrayDeque<>(uses.keySet());
        while (!raised.isEmpty()) {
            String read = raised.remove();
            for (Use use : uses.getOrDefault(read, List.of())) {
                int least = strata.getOrDefault(read, 0) + (use.negated() ? 1 : 0);
                if (least >= strata.size()) {
                    throw use.rule()
                            .source()
                            .error(
                                    "these rules cannot be stratified: `" + read
                                            + "` depends on its own negation, or on a predicate that does; take the `not` out of the cycle");
                }
                if (least > strata.getOrDefault(use.derived(), 0)) {
                    strata.put(use.derived(), least);
                    raised.add(use.derived());
                }
            }
        }
    }

    /** A derived predicate's place in the body of a rule. */
    private record Use(Rule rule, boolean negated) {
        String derived() {
            return rule.head().symbol();
        }
    }
}
