package dev.baton.agent.language.reader;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a domain and a problem into one agent's checked task. The language is that of Section 6, and MA-PDDL. */
public final class RoleReader {
    private RoleReader() {}

    /**
     * Reads one agent's files. Warnings are not kept, and a goal that the agent cannot state is taken to be another's.
     *
     * @throws dev.baton.agent.language.syntax.InputException with all the errors that were found
     */
    public static Role read(String agent, SourceFile domain, SourceFile problem, Limits limits) {
        Diagnostics diagnostics = new Diagnostics();
        List<ParsedFile> files = new ArrayList<>();
        for (SourceFile file : List.of(domain, problem)) {
            diagnostics.attempt(() -> files.add(ParsedFile.parse(file, limits, diagnostics)));
        }
        diagnostics.stopOnErrors();
        Dialect dialect = new DialectEvidence(files.get(0), files.get(1)).dialect();
        return read(agent, files.get(0), files.get(1), dialect, limits, diagnostics)
                .role();
    }

    /**
     * Reads parsed files in the given dialect, adding to {@code diagnostics}.
     *
     * @throws dev.baton.agent.language.syntax.InputException if these files have errors
     */
    public static ParsedRole read(
            String agent,
            ParsedFile domain,
            ParsedFile problem,
            Dialect dialect,
            Limits limits,
            Diagnostics diagnostics) {
        requireDomainThenProblem(domain, problem);
        try {
            int mark = diagnostics.mark();
            Declarations context = declarations(domain, problem, dialect, limits, diagnostics);
            // A faulty declaration would make an error of every use.
            diagnostics.stopOnErrorsSince(mark);
            ParsedRole reading = read(agent, domain, problem, context);
            diagnostics.stopOnErrorsSince(mark);
            return reading;
        } catch (StackOverflowError tooDeep) {
            throw problem.name().error("this problem or its domain is nested too deeply to read; flatten its formulas");
        }
    }

    /** Throws unless the files are of the right kinds. */
    public static void requireDomainThenProblem(ParsedFile domain, ParsedFile problem) {
        if (!domain.isDomain()) {
            throw domain.name().error("this is a problem, where a domain is needed; give the domain file first");
        }
        if (problem.isDomain()) {
            throw problem.name().error("this is a domain, where a problem is needed");
        }
    }

    private static Declarations declarations(
            ParsedFile domain, ParsedFile problem, Dialect dialect, Limits limits, Diagnostics diagnostics) {
        boolean unfactored = dialect == Dialect.UNFACTORED;
        Types types = new Types(domain);
        ObjectTable objects = new ObjectTable(domain, problem, types, unfactored, diagnostics);
        SymbolTable symbols = new SymbolTable(domain, types, objects, unfactored, diagnostics);
        Set<String> actions = domain.sections(":action", ":durative-action").stream()
                .flatMap(section -> section.rest().stream().limit(1))
                .map(Node::text)
                .collect(Collectors.toSet());
        return new Declarations(
                dialect,
                objects,
                symbols,
                actions,
                DerivationReader.derivedIn(domain),
                new ArrayList<>(),
                limits,
                diagnostics);
    }

    private static ParsedRole read(String agent, ParsedFile domain, ParsedFile problem, Declarations context) {
        Diagnostics diagnostics = context.diagnostics();
        checkHeader(domain, problem, diagnostics);
        List<Action> actions = ActionReader.read(domain, agent, context);
        List<Derivation> derivations = DerivationReader.read(domain, context);
        List<SharingRule> sharing = SharingReader.read(problem, context);
        InitialState init = new InitialState(domain, problem, context);
        Costs.checkValues(actions, init.numbers().keySet(), problem, context);
        Costs.refuseNegative(actions, init.negatives(), diagnostics);
        boolean delegate = context.dialect() == Dialect.FACTORED || context.dialect() == Dialect.PLAIN;
        GoalConjuncts goals = new GoalConjuncts(
                Lists.concat(
                        problem.sections(":goal", ":global-goal", ":constraints"), domain.sections(":constraints")),
                delegate,
                context);
        GoalConjuncts privateGoals = new GoalConjuncts(problem.sections(":private-goal"), false, context);

        problem.sections(":length")
                .forEach(section -> diagnostics.warn(section, "`:length` is ignored, so a plan may have any length"));
        List<Constraint> constraints =
                goals.constraints().stream().map(GoalConjuncts.Sourced::value).toList();
        List<Preference> preferences =
                goals.preferences().stream().map(GoalConjuncts.Sourced::value).toList();
        Function<Optional<Metric>, Role> withMetric = metric -> new Role(
                agent,
                context.dialect(),
                context.objects().declared(),
                context.symbols().declared(),
                actions,
                init.literals(),
                init.numbers(),
                goals.formulas(),
                privateGoals.formulas(),
                sharing,
                new Extensions(init.timedLiterals(), derivations, constraints, preferences, metric));
        MetricReader metric = new MetricReader(withMetric.apply(Optional.empty()), goals, context);
        Role role = withMetric.apply(metric.read(problem.sections(":metric")));
        metric.factors().forEach(factor -> diagnostics.attempt(() -> MetricReader.refuseSecret(factor, role)));
        return new ParsedRole(
                role,
                goals,
                new Ownership(context.objects().owners(), context.symbols().owned()),
                List.copyOf(context.lookups()),
                metric.factors());
    }

    private static void checkHeader(ParsedFile domain, ParsedFile problem, Diagnostics diagnostics) {
        problem.contents(":domain")
                .filter(name -> !name.is(domain.name().text()))
                .forEach(name -> diagnostics.warn(
                        name,
                        "this problem is read with " + domain.file().name() + ", whose domain is called "
                                + domain.name().quoted()));
    }
}
