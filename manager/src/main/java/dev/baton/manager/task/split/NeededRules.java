package dev.baton.manager.task.split;

import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of an unfactored task that it takes to judge some facts, each narrowed to the objects that it is asked
 * about, and the agents whose secrets those rules read.
 */
final class NeededRules {
    private final List<Derivation> rules;
    private final SecretOwners secrets;

    /** For each derived predicate, the objects that it is asked about in each argument. */
    private final Map<String, List<Set<String>>> asked = new HashMap<>();

    private final Set<String> owners = new TreeSet<>();

    NeededRules(List<Derivation> rules, SecretOwners secrets, Stream<FactPattern> facts) {
        this.rules = rules;
        this.secrets = secrets;
        Deque<FactPattern> unseen = facts.collect(Collectors.toCollection(ArrayDeque::new));
        while (!unseen.isEmpty()) {
            FactPattern next = unseen.remove();
            List<Derivation> own = rules.stream()
                    .filter(rule -> rule.head().symbol().equals(next.atom().symbol()))
                    .toList();
            if (!own.isEmpty() && ask(next)) {
                own.stream().flatMap(rule -> narrowed(rule).stream()).forEach(rule -> unseen.addAll(read(rule)));
            }
        }
    }

    List<Derivation> rules() {
        return rules.stream().flatMap(rule -> narrowed(rule).stream()).toList();
    }

    Set<String> owners() {
        return Collections.unmodifiableSet(owners);
    }

    /** Returns whether this asks for anything new. */
    private boolean ask(FactPattern facts) {
        List<String> arguments = facts.atom().arguments();
        if (arguments.stream().anyMatch(term -> facts.range(term).isEmpty())) {
            return false;
        }
        boolean grown = !asked.containsKey(facts.atom().symbol());
        List<Set<String>> places = asked.computeIfAbsent(
                facts.atom().symbol(),
                unused -> arguments.stream()
                        .<Set<String>>map(term -> new HashSet<>())
                        .toList());
        for (int place = 0; place < arguments.size(); place++) {
            grown |= places.get(place).addAll(facts.range(arguments.get(place)));
        }
        return grown;
    }

    /** Empty if the rule derives nothing that is asked about. */
    private Optional<Derivation> narrowed(Derivation rule) {
        List<Set<String>> places = asked.get(rule.head().symbol());
        List<String> arguments = rule.head().arguments();
        FactPattern head = new FactPattern(rule.head(), rule.parameters());
        if (places == null
                || IntStream.range(0, arguments.size())
                        .anyMatch(place -> Collections.disjoint(places.get(place), head.range(arguments.get(place))))) {
            return Optional.empty();
        }
        List<Parameter> parameters = rule.parameters().stream()
                .map(parameter -> new Parameter(
                        parameter.name(),
                        parameter.objects().stream()
                                .filter(places.get(arguments.indexOf(parameter.name()))::contains)
                                .toList()))
                .toList();
        return Optional.of(new Derivation(parameters, rule.head(), rule.body(), rule.stratum()));
    }

    /** Notes whose secrets a rule reads, and returns the facts in its body. */
    private List<FactPattern> read(Derivation rule) {
        List<Parameter> variables = Stream.concat(rule.parameters().stream(), Formulas.variables(rule.body()))
                .toList();
        List<FactPattern> facts = FactPattern.in(rule.body(), rule.parameters()).toList();
        Stream.concat(facts.stream(), Stream.of(new FactPattern(rule.head(), variables)))
                .forEach(pattern -> owners.addAll(secrets.owners(pattern)));
        Stream.concat(
                        variables.stream().flatMap(variable -> variable.objects().stream()),
                        FormulaParts.compared(rule.body()))
                .forEach(object -> secrets.ownerOfObject(object).ifPresent(owners::add));
        return facts;
    }
}
