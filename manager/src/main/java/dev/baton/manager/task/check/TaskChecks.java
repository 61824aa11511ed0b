package dev.baton.manager.task.check;

import dev.baton.agent.diagnosis.StaleFacts;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.TimedLiteral;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.Instantiator;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the faults that no single agent can see, because they lie between the agents' files. */
public final class TaskChecks {
    private static final int FAULTS_SHOWN = 10;

    /** A fluent as one agent states it. */
    private record Statement(Role role, Fluent fluent) {
        String agent() {
            return role.agent();
        }

        String text() {
            return new FormulaText(role).fluent(fluent);
        }

        String subject() {
            return new FormulaText(role)
                    .variable(fluent.variable().symbol(), fluent.variable().arguments());
        }
    }

    private record Clash(Statement first, Statement second) {}

    private TaskChecks() {}

    /**
     * Checks that the initial states fit together, and the timed literals, numbers and global goals too.
     *
     * @return warnings
     * @throws InputException if they do not
     */
    public static List<String> run(List<Role> roles, boolean openWorld) {
        TaskWorld world = new TaskWorld(roles, openWorld);
        List<String> faults = new ArrayList<>(initialStateFaults(world));
        faults.addAll(goalFaults(world));
        List<String> warnings = new ArrayList<>();
        if (!roles.stream().allMatch(Role::isClassical)) {
            NumberChecks numbers = new NumberChecks(world);
            faults.addAll(timedFaults(world));
            faults.addAll(numbers.disagreements());
            faults.addAll(UntoldNumbers.faults(world));
            warnings.addAll(numbers.neverDefined(openWorld));
            warnings.addAll(MetricChecks.warnings(world));
        }
        if (!faults.isEmpty()) {
            String more = faults.size() > FAULTS_SHOWN ? "\n... and " + (faults.size() - FAULTS_SHOWN) + " more" : "";
            throw new InputException(
                    faults.stream().limit(FAULTS_SHOWN).collect(Collectors.joining("\nerror: ", "error: ", more)));
        }
        return Stream.of(OneWaySharing.warnings(roles), staleFacts(world), warnings)
                .flatMap(Collection::stream)
                .toList();
    }

    private static List<String> initialStateFaults(TaskWorld world) {
        List<Statement> facts = new ArrayList<>();
        for (int index = 0; index < world.roles().size(); index++) {
            Role role = world.roles().get(index);
            world.initialFacts(index).forEach(fact -> facts.add(new Statement(role, fact)));
        }
        return byVariable(facts).stream()
                .flatMap(statements -> clash(statements, (one, other) -> true).stream())
                .map(clash -> disagreement(clash, "in the initial state", "says"))
                .toList();
    }

    private static List<String> timedFaults(TaskWorld world) {
        Map<BigDecimal, List<Statement>> byTime = new TreeMap<>();
        for (int index = 0; index < world.roles().size(); index++) {
            Role role = world.roles().get(index);
            for (TimedLiteral timed : role.extensions().timedLiterals()) {
                Formula.Literal fact = timed.literal();
                Fluent fluent = new Fluent(
                        world.variable(index, fact.atom()), fact.atom().value(), fact.positive());
                byTime.computeIfAbsent(timed.time(), unused -> new ArrayList<>())
                        .add(new Statement(role, fluent));
            }
        }
        List<String> faults = new ArrayList<>();
        byTime.forEach((time, facts) -> byVariable(facts).stream()
                .flatMap(statements -> clash(statements, (one, other) -> true).stream())
                .forEach(clash -> faults.add(disagreement(clash, "at time " + time.toPlainString(), "says"))));
        return faults;
    }

    private static Collection<String> staleFacts(TaskWorld world) {
        List<Role> roles = world.roles();
        Map<String, Map<Atom, List<Integer>>> sayers = new HashMap<>();
        for (int index = 0; roles.size() > 1 && index < roles.size(); index++) {
            for (Formula.Literal fact : roles.get(index).init()) {
                if (fact.positive() && !roles.get(index).keepsSecret(fact.atom())) {
                    sayers.computeIfAbsent(fact.atom().symbol(), symbol -> new LinkedHashMap<>())
                            .computeIfAbsent(fact.atom(), atom -> new ArrayList<>())
                            .add(index);
                }
            }
        }
        // Where all agents say the same, there is nothing to look for.
        if (sayers.values().stream()
                .flatMap(facts -> facts.values().stream())
                .allMatch(all -> all.size() == roles.size())) {
            return List.of();
        }
        Map<StaleFacts.Disagreement, String> warnings = new LinkedHashMap<>();
        for (int index = 0; index < roles.size(); index++) {
            int observer = index;
            FormulaText notation = new FormulaText(roles.get(index));
            StaleFacts.seenBy(
                            roles.get(index),
                            symbol -> inCommon(world, observer, sayers.getOrDefault(symbol, Map.of())))
                    .forEach(found -> warnings.putIfAbsent(found, found.warning(notation::atom)));
        }
        return warnings.values();
    }

    private static List<StaleFacts.Stated> inCommon(TaskWorld world, int observer, Map<Atom, List<Integer>> sayers) {
        List<StaleFacts.Stated> stated = new ArrayList<>();
        sayers.forEach((fact, agents) -> agents.stream()
                .filter(agent -> world.variable(observer, fact).equals(world.variable(agent, fact)))
                .forEach(agent -> stated.add(
                        new StaleFacts.Stated(world.roles().get(agent).agent(), fact))));
        return stated;
    }

    private static List<String> goalFaults(TaskWorld world) {
        List<Statement> demands = new ArrayList<>();
        for (int index = 0; index < world.roles().size(); index++) {
            Role role = world.roles().get(index);
            new Instantiator(world, index)
                    .plainFluents(role.goals())
                    .forEach(fluent -> demands.add(new Statement(role, fluent)));
        }
        // A goal that contradicts itself is no disagreement: it is a task without a plan.
        return byVariable(demands).stream()
                .filter(statements -> clash(
                                statements, (one, other) -> one.agent().equals(other.agent()))
                        .isEmpty())
                .flatMap(statements -> clash(statements, (one, other) -> true).stream())
                .map(clash -> disagreement(clash, "in the global goal", "wants"))
                .toList();
    }

    private static String disagreement(Clash clash, String where, String verb) {
        Statement first = clash.first();
        Statement second = clash.second();
        return first.agent() + " and " + second.agent() + " disagree about " + first.subject() + " " + where + ": "
                + first.agent() + " " + verb + " " + first.text() + ", and "
                + second.agent() + " " + verb + " " + second.text();
    }

    private static List<List<Statement>> byVariable(List<Statement> statements) {
        Map<WorldVariable, List<Statement>> groups = statements.stream()
                .collect(Collectors.groupingBy(
                        statement -> statement.fluent().variable(), LinkedHashMap::new, Collectors.toList()));
        return List.copyOf(groups.values());
    }

    /** The first contradiction between two statements about one variable that pass {@code counts}. */
    private static Optional<Clash> clash(List<Statement> statements, BiPredicate<Statement, Statement> counts) {
        for (int i = 0; i < statements.size(); i++) {
            Statement one = statements.get(i);
            for (int j = 0; one.fluent().positive() && j < statements.size(); j++) {
                Statement other = statements.get(j);
                if (one.fluent().contradicts(other.fluent()) && counts.test(one, other)) {
                    return Optional.of(i < j ? new Clash(one, other) : new Clash(other, one));
                }
            }
        }
        return Optional.empty();
    }
}
