package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.TimedLiteral;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Deals an unfactored task out to its agents: each gets its own actions, and what is public or private to it. */
public final class Splitter {
    private final ParsedFile domain;
    private final ParsedFile problem;
    private final ParsedRole whole;
    private final Diagnostics diagnostics;
    private final Set<String> agents = new TreeSet<>();
    private final SecretOwners secrets;
    private boolean pinned;

    public Splitter(ParsedFile domain, ParsedFile problem, ParsedRole whole, Diagnostics diagnostics) {
        this.domain = domain;
        this.problem = problem;
        this.whole = whole;
        this.diagnostics = diagnostics;
        whole.role().actions().forEach(action -> agents.addAll(actors(action)));
        if (agents.isEmpty()) {
            throw domain.name()
                    .error("the task has no agents: no object has a type that follows `:agent` in an action");
        }
        secrets = new SecretOwners(whole.ownership(), agents, diagnostics);
        diagnostics.stopOnErrors();
    }

    /** In lower case, and in order. */
    public List<String> agents() {
        return List.copyOf(agents);
    }

    /** A factored role for each of the {@link #agents}. */
    public List<Role> split() {
        Node metric = problem.sections(":metric").stream()
                .map(Node.class::cast)
                .findFirst()
                .orElse(problem.name());
        Objectives objectives = new Objectives(whole, metric, secrets, agents, diagnostics);
        List<Role> roles =
                agents.stream().map(agent -> roleOf(agent, objectives)).toList();
        diagnostics.stopOnErrors();
        return roles;
    }

    /** Whether the split has left out an initial fact or a kind of step, which a plan of the whole task might need. */
    public boolean hasLeftOut() {
        Role role = whole.role();
        return pinned
                || Stream.of(
                                role.init().stream()
                                        .filter(Formula.Literal::positive)
                                        .map(Formula.Literal::atom),
                                role.extensions().timedLiterals().stream()
                                        .map(timed -> timed.literal().atom()),
                                role.isClassical() ? Stream.<Atom>empty() : role.numbers().keySet().stream())
                        .flatMap(atoms -> atoms)
                        .anyMatch(atom -> secrets.owners(atom).size() > 1);
    }

    private Role roleOf(String agent, Objectives objectives) {
        Role role = whole.role();
        Map<String, DeclaredObject> objects = new LinkedHashMap<>(role.objects());
        objects.keySet().removeIf(object -> !secrets.maySee(agent, object));
        List<Action> actions = actionsOf(agent);
        List<Formula.Literal> init = role.init().stream()
                .filter(fact -> fact.positive() && secrets.maySee(agent, fact.atom()))
                .toList();
        Map<Atom, BigDecimal> numbers = new LinkedHashMap<>(role.numbers());
        numbers.keySet().removeIf(key -> !secrets.maySee(agent, key));
        List<Formula> goals = objectives.goals(agent);
        List<TimedLiteral> timed = role.extensions().timedLiterals().stream()
                .filter(fact -> secrets.maySee(agent, fact.literal().atom()))
                .toList();
        List<Constraint> constraints = objectives.constraints(agent);
        List<Preference> preferences = objectives.preferences(agent);
        List<Formula> judged = Stream.of(
                        goals.stream(),
                        constraints.stream().map(Constraint::formula),
                        preferences.stream().map(Preference::formula))
                .flatMap(formulas -> formulas)
                .toList();
        Extensions extensions = new Extensions(
                timed, rulesOf(agent, actions, judged), constraints, preferences, objectives.metric(agent));

        String name = Objects.requireNonNull(role.objects().get(agent)).spelling();
        Function<Map<String, Symbol>, Role> withSymbols = symbols -> new Role(
                name,
                Dialect.FACTORED,
                objects,
                symbols,
                actions,
                init,
                numbers,
                goals,
                List.of(),
                List.of(),
                extensions);
        return withSymbols.apply(symbolsOf(withSymbols.apply(role.symbols())));
    }

    /** An agent is sent a private or derived symbol only if it uses it. */
    private Map<String, Symbol> symbolsOf(Role part) {
        Set<String> used = FormulaParts.atoms(part).map(Atom::symbol).collect(Collectors.toSet());
        Map<String, Symbol> symbols = new LinkedHashMap<>(part.symbols());
        symbols.keySet()
                .removeIf(name -> !used.contains(name)
                        && (part.keepsSecret(name) || whole.role().derives(name)));
        return symbols;
    }

    /** The rules that the agent's actions and objectives need, and those that read nothing private. */
    private List<Derivation> rulesOf(String agent, List<Action> actions, List<Formula> judged) {
        List<Derivation> rules = whole.role().extensions().derivations();
        if (rules.isEmpty()) {
            return rules;
        }
        List<FactPattern> needed = new ArrayList<>();
        judged.stream().flatMap(formula -> FactPattern.in(formula, List.of())).forEach(needed::add);
        rules.stream()
                .map(rule -> new FactPattern(rule.head(), rule.parameters()))
                .filter(head -> new NeededRules(rules, secrets, Stream.of(head))
                        .owners()
                        .isEmpty())
                .forEach(needed::add);
        for (Action action : actions) {
            List<Parameter> variables = Stream.concat(action.parameters().stream(), FormulaParts.quantified(action))
                    .toList();
            action.allConditions()
                    .flatMap(Formulas::atoms)
                    .forEach(atom -> needed.add(new FactPattern(atom, variables)));
        }
        NeededRules own = new NeededRules(rules, secrets, needed.stream());
        if (!own.owners().stream().allMatch(agent::equals)) {
            diagnostics.report(foreignRule(agent, own.rules()));
        }
        return own.rules();
    }

    private InputException foreignRule(String agent, List<Derivation> rules) {
        String symbol = rules.stream()
                .filter(rule -> !new NeededRules(
                                List.of(rule), secrets, Stream.of(new FactPattern(rule.head(), rule.parameters())))
                        .owners().stream().allMatch(agent::equals))
                .findFirst()
                .orElseThrow()
                .head()
                .symbol();
        return domain.sections(":derived").stream()
                .map(section -> section.rest().get(0))
                .filter(head -> head.head().equals(symbol))
                .findFirst()
                .orElseThrow()
                .error(
                        "the rules of `" + symbol
                                + "` cannot be split among the agents: an agent needs them for facts or objects that are private to another; make those public");
    }

    private List<Action> actionsOf(String agent) {
        List<Action> actions = new ArrayList<>();
        for (Action action : whole.role().actions()) {
            if (actors(action).contains(agent)) {
                diagnostics.attempt(() -> actions.add(
                        new ActionSplitter(action, placeOf(action), agent, secrets, this::notePinned).narrow()));
            }
        }
        return actions;
    }

    private void notePinned(Node place, String warning) {
        pinned = true;
        diagnostics.warn(place, warning);
    }

    private static List<String> actors(Action action) {
        return action.parameters().get(0).objects();
    }

    private Node placeOf(Action action) {
        return domain.sections(":action", ":durative-action").stream()
                .map(section -> section.rest().get(0))
                .filter(name -> name.is(Word.fold(action.name())))
                .findFirst()
                .orElseThrow();
    }
}
