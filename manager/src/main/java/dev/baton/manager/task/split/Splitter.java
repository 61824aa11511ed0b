package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.reader.GoalConjuncts;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Deals an unfactored task out to its agents: each gets its own actions, and what is public or private to it. */
public final class Splitter {
    private final ParsedFile domain;
    private final ParsedRole whole;
    private final Diagnostics diagnostics;
    private final Set<String> agents = new TreeSet<>();
    private final SecretOwners secrets;
    private boolean pinned;

    /** A conjunct of the goal, and the one agent that may see it, unless all may. */
    private record Goal(Formula formula, Optional<String> owner) {}

    public Splitter(ParsedFile domain, ParsedRole whole, Diagnostics diagnostics) {
        this.domain = domain;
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
        List<Goal> goals = new ArrayList<>();
        for (GoalConjuncts.Stated goal : whole.goals().stated()) {
            diagnostics.attempt(() -> GoalExpansion.conjuncts(goal.formula())
                    .forEach(conjunct -> goals.add(new Goal(conjunct, owner(conjunct, goal.source())))));
        }
        List<Role> roles = agents.stream().map(agent -> roleOf(agent, goals)).toList();
        diagnostics.stopOnErrors();
        return roles;
    }

    /** Whether the split has left out an initial fact or a kind of step, which a plan of the whole task might need. */
    public boolean hasLeftOut() {
        return pinned
                || whole.role().init().stream()
                        .anyMatch(fact ->
                                fact.positive() && secrets.owners(fact.atom()).size() > 1);
    }

    private Optional<String> owner(Formula goal, Node place) {
        Set<String> owners = FormulaParts.atoms(Formulas.parts(goal))
                .flatMap(atom -> secrets.owners(atom).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (owners.size() > 1 || !agents.containsAll(owners)) {
            throw place.error("no one agent may see all of this goal, which needs what is private to `"
                    + String.join("` and to `", owners) + "`; make those facts and objects public");
        }
        return owners.stream().findFirst();
    }

    private Role roleOf(String agent, List<Goal> allGoals) {
        Role role = whole.role();
        Map<String, DeclaredObject> objects = new LinkedHashMap<>(role.objects());
        objects.keySet().removeIf(object -> !secrets.maySee(agent, object));
        List<Action> actions = actionsOf(agent);
        List<Formula.Literal> init = role.init().stream()
                .filter(fact -> fact.positive() && secrets.maySee(agent, fact.atom()))
                .toList();
        Map<Atom, BigDecimal> numbers = new LinkedHashMap<>(role.numbers());
        numbers.keySet().removeIf(key -> !secrets.maySee(agent, key));
        List<Formula> goals = allGoals.stream()
                .filter(goal -> goal.owner().map(agent::equals).orElse(true))
                .map(Goal::formula)
                .toList();
        Set<String> used = Stream.concat(
                        actions.stream().flatMap(FormulaParts::atoms),
                        FormulaParts.atoms(
                                Stream.concat(init.stream(), goals.stream().flatMap(Formulas::parts))))
                .map(Atom::symbol)
                .collect(Collectors.toSet());
        Map<String, Symbol> symbols = new LinkedHashMap<>(role.symbols());
        symbols.entrySet().removeIf(symbol -> symbol.getValue().secret() && !used.contains(symbol.getKey()));
        String name = Objects.requireNonNull(role.objects().get(agent)).spelling();
        return new Role(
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
                Extensions.NONE);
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
        return domain.sections(":action").stream()
                .map(section -> section.rest().get(0))
                .filter(name -> name.is(Word.fold(action.name())))
                .findFirst()
                .orElseThrow();
    }
}
