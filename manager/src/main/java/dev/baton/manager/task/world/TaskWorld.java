package dev.baton.manager.task.world;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.TimedLiteral;
import dev.baton.agent.language.Update;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one world that all the roles speak of: which of their variables are the same, and how it starts. */
public final class TaskWorld {
    private final List<Role> roles;
    private final boolean open;
    /** From a variable as one role names it, with that role as its owner, to the world's variable. */
    private final Map<WorldVariable, WorldVariable> meanings = new HashMap<>();

    private final Set<String> changingSymbols;
    private final boolean classical;
    private final boolean temporal;
    private final WorldState initial;
    private final Map<Integer, GroundRules> rules = new HashMap<>();

    public TaskWorld(List<Role> roles, boolean open) {
        this.roles = roles;
        this.open = open;
        classical = roles.stream().allMatch(Role::isClassical);
        temporal = roles.stream().anyMatch(Role::isTemporal);
        changingSymbols = changedAtoms().map(Atom::symbol).collect(Collectors.toSet());
        initial = new WorldState(open);
        for (int role = 0; role < roles.size(); role++) {
            initial.apply(initialFacts(role));
        }
        if (!classical) {
            setInitialNumbers();
        }
    }

    private Stream<Atom> changedAtoms() {
        Stream<Formula.Literal> timed = roles.stream()
                .flatMap(role -> role.extensions().timedLiterals().stream())
                .map(TimedLiteral::literal);
        return Stream.concat(
                Stream.concat(effects().flatMap(effect -> effect.literals().stream()), timed)
                        .map(Formula.Literal::atom),
                effects().flatMap(effect -> effect.updates().stream()).map(Update::target));
    }

    /** Where several roles give one number a value, its owner's counts, or else the first. */
    private void setInitialNumbers() {
        for (int role = 0; role < roles.size(); role++) {
            for (Map.Entry<Atom, BigDecimal> stated : roles.get(role).numbers().entrySet()) {
                WorldVariable variable = variable(role, stated.getKey());
                if (variable.owner() == role || initial.number(variable).isEmpty()) {
                    initial.set(variable, Optional.of(stated.getValue()));
                }
            }
        }
        totalCosts().stream()
                .filter(cost -> initial.number(cost).isEmpty())
                .forEach(cost -> initial.set(cost, Optional.of(BigDecimal.ZERO)));
    }

    /** Whether no role has time, rules, constraints or numbers other than costs. Its states then hold no numbers. */
    public boolean isClassical() {
        return classical;
    }

    public boolean isTemporal() {
        return temporal;
    }

    /** The variables that the roles call {@code total-cost}: one where they share it. */
    public List<WorldVariable> totalCosts() {
        return IntStream.range(0, roles.size())
                .mapToObj(role -> variable(role, Metric.TOTAL_COST))
                .distinct()
                .toList();
    }

    /** What comes about whatever the agents do, by its time. */
    public SortedMap<BigDecimal, List<Fluent>> timedFacts() {
        SortedMap<BigDecimal, List<Fluent>> facts = new TreeMap<>();
        for (int role = 0; role < roles.size(); role++) {
            for (TimedLiteral timed : roles.get(role).extensions().timedLiterals()) {
                facts.computeIfAbsent(timed.time(), unused -> new ArrayList<>()).add(fluent(role, timed.literal()));
            }
        }
        return facts;
    }

    GroundRules rules(int role) {
        return rules.computeIfAbsent(
                role,
                unused -> new GroundRules(
                        new Instantiator(this, role),
                        roles.get(role).extensions().derivations()));
    }

    public List<Role> roles() {
        return roles;
    }

    /** Callers that change it take a copy. */
    public WorldState initial() {
        return initial;
    }

    public List<Fluent> initialFacts(int role) {
        return roles.get(role).init().stream().map(fact -> fluent(role, fact)).toList();
    }

    boolean isStatic(WorldVariable variable) {
        return !changingSymbols.contains(variable.symbol());
    }

    public boolean hasActionCosts() {
        return effects()
                .anyMatch(effect -> effect.fixedCost().signum() != 0
                        || !effect.costFunctions().isEmpty()
                        || effect.updates().stream()
                                .anyMatch(update -> update.target().equals(Metric.TOTAL_COST)));
    }

    /** The value of a cost function, as this role or one that means the same by it states it. */
    Optional<BigDecimal> number(int role, Atom function) {
        WorldVariable meant = costMeantBy(role, function);
        return IntStream.concat(IntStream.of(role), IntStream.range(0, roles.size()))
                .filter(other -> costMeantBy(other, function).equals(meant))
                .boxed()
                .flatMap(other -> Stream.ofNullable(roles.get(other).numbers().get(function)))
                .findFirst();
    }

    /** In classical MA-PDDL the cost functions of one name are one, even if they are declared private. */
    private WorldVariable costMeantBy(int role, Atom function) {
        if (!classical || open) {
            return variable(role, function);
        }
        boolean namesSecret = function.arguments().stream().anyMatch(roles.get(role)::hidesObject);
        return ownedBy(namesSecret ? role : WorldVariable.PUBLIC, function);
    }

    Fluent fluent(int role, Formula.Literal ground) {
        return new Fluent(variable(role, ground.atom()), ground.atom().value(), ground.positive());
    }

    /** The variable that a role means by an atom. */
    public WorldVariable variable(int role, Atom atom) {
        WorldVariable known = meanings.get(ownedBy(role, atom));
        if (known != null) {
            return known;
        }
        List<Integer> linked = open ? linkedTo(role, atom) : List.of(role);
        WorldVariable meant = ownedBy(open ? Collections.min(linked) : privateOwner(role, atom), atom);
        // Links are mutual among those who have the symbol, so one search serves them all.
        boolean mutual = roles.get(role).symbols().containsKey(atom.symbol());
        for (int member : mutual ? linked : List.of(role)) {
            meanings.put(ownedBy(member, atom), meant);
        }
        return meant;
    }

    private static WorldVariable ownedBy(int owner, Atom atom) {
        return new WorldVariable(owner, atom.symbol(), atom.arguments());
    }

    /** This role, and those that sharing links to it, in either direction or through others. */
    private List<Integer> linkedTo(int role, Atom atom) {
        List<Integer> linked = new ArrayList<>(List.of(role));
        for (int next = 0; next < linked.size(); next++) {
            Role member = roles.get(linked.get(next));
            for (int index = 0; index < roles.size(); index++) {
                Role other = roles.get(index);
                if (!linked.contains(index)
                        && other.symbols().containsKey(atom.symbol())
                        && (tells(member, other, atom) || tells(other, member, atom))) {
                    linked.add(index);
                }
            }
        }
        return linked;
    }

    private static boolean tells(Role sender, Role receiver, Atom atom) {
        return sender.sharing().stream()
                .anyMatch(rule -> rule.symbol().equals(atom.symbol())
                        && reaches(rule, receiver)
                        && rule.arguments().size() == atom.arguments().size()
                        && IntStream.range(0, atom.arguments().size())
                                .allMatch(i -> rule.arguments()
                                        .get(i)
                                        .contains(atom.arguments().get(i))));
    }

    public static boolean reaches(SharingRule rule, Role receiver) {
        return rule.reaches(receiver.agent());
    }

    /** Whose fact this is in MA-PDDL. A private predicate's fact about an agent that has it too is that agent's. */
    private int privateOwner(int role, Atom atom) {
        if (roles.size() == 1) {
            return WorldVariable.PUBLIC;
        }
        Role speaker = roles.get(role);
        if (speaker.keepsSecret(atom.symbol()) || !speaker.symbols().containsKey(atom.symbol())) {
            Comparator<Integer> claim = Comparator.<Integer, Boolean>comparing(
                            other -> atom.arguments().contains(name(roles.get(other))))
                    .thenComparing(other -> other == role);
            List<Integer> keepers = IntStream.range(0, roles.size())
                    .filter(other -> roles.get(other).keepsSecret(atom.symbol()))
                    .boxed()
                    .toList();
            if (!keepers.isEmpty()) {
                return Collections.max(keepers, claim);
            }
        }
        boolean namesSecret = atom.arguments().stream()
                .flatMap(argument -> Stream.ofNullable(speaker.objects().get(argument)))
                .anyMatch(DeclaredObject::secret);
        return namesSecret ? role : WorldVariable.PUBLIC;
    }

    public static String name(Role role) {
        return Word.fold(role.agent());
    }

    private Stream<Effect> effects() {
        return roles.stream().flatMap(role -> role.actions().stream()).flatMap(Action::allEffects);
    }
}
