package dev.baton.agent.diagnosis;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.EarliestTimes;
import dev.baton.agent.graph.ExchangeResult;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Substitution;
import dev.baton.agent.language.syntax.Word;
import dev.baton.agent.sharing.Variable;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one agent knows once the dis-RPG is built. */
public final class AgentView {
    /** Of the literals that one condition lacks, no more are followed up. */
    private static final int MOST_OBSTACLES = 6;

    private final Role role;
    private final ExchangeResult exchanged;
    private final Comparisons comparisons;

    public AgentView(Role role, ExchangeResult exchanged) {
        this.role = role;
        this.exchanged = exchanged;
        this.comparisons = new Comparisons(exchanged.graph());
    }

    /** Whether the symbol only tells the agent who it is, as {@code (myAgent ann)} does. */
    public static boolean isIdentity(Role role, String symbol) {
        List<Atom> facts = role.init().stream()
                .filter(fact -> fact.positive() && fact.atom().symbol().equals(symbol))
                .map(Formula.Literal::atom)
                .limit(2)
                .toList();
        return facts.size() == 1
                && facts.get(0)
                        .terms()
                        .filter(term -> !term.equals(Atom.TRUE))
                        .toList()
                        .equals(List.of(Word.fold(role.agent())))
                && role.changedSymbols().noneMatch(symbol::equals);
    }

    public Role role() {
        return role;
    }

    public DisRpg graph() {
        return exchanged.graph();
    }

    public String name() {
        return role.agent();
    }

    /** Whether the agent could come to know that a ground formula holds, if nothing were ever undone. */
    public boolean reaches(Formula formula) {
        Task task = graph().task();
        if (formula instanceof Formula.Comparison comparison) {
            return comparisons.mayHold(comparison);
        }
        boolean grounded = task.mayHold(formula);
        if (!grounded || task.measures().isClassical() || formula instanceof Formula.Equality) {
            return grounded;
        } else if (formula instanceof Formula.Literal literal) {
            // Grounding takes no notice of numbers, so it may reach more than the graph does.
            int fluent = task.fluentOf(literal);
            return !task.isDynamic(task.vocabulary().variableOf(fluent)) || graph().levelOf(fluent) != DisRpg.UNREACHED;
        }
        return (formula instanceof Formula.And || formula instanceof Formula.ForAll)
                ? partsOf(formula).allMatch(this::reaches)
                : partsOf(formula).anyMatch(this::reaches);
    }

    /** Present if some agent's goals are in its graph, but cannot be met in time. */
    Optional<EarliestTimes> times() {
        return exchanged.lateness();
    }

    /** The symbols whose facts its actions, rules or timed literals change. */
    Stream<String> changingSymbols() {
        return Stream.of(
                        role.changedSymbols(),
                        role.derivedSymbols().stream(),
                        role.extensions().timedLiterals().stream()
                                .map(timed -> timed.literal().atom().symbol()))
                .flatMap(Function.identity());
    }

    String text(Formula formula) {
        return graph().task().notation().of(formula);
    }

    /** One of its steps, with the agent's name where there are several. */
    String quote(String call) {
        return (hasPeers() ? name() + "'s `" : "`") + call + "`";
    }

    boolean hasPeers() {
        return graph().task().roster().size() > 1;
    }

    /** Whether the other is this agent, or means the same by the atom's variable. */
    boolean hasInCommon(Atom atom, AgentView other) {
        return place() == other.place()
                || (!role.derives(atom.symbol()) && isLinkedTo(other, atom) && other.isLinkedTo(this, atom));
    }

    /** The literals of a ground formula that keep it from holding. */
    List<Formula.Literal> obstacles(Formula formula) {
        return unmet(formula, Formula.Literal.class).limit(MOST_OBSTACLES).toList();
    }

    /** The first comparison that keeps a ground formula from holding, with its values, in words that follow "needs". */
    Optional<String> shortfall(Formula formula) {
        return unmet(formula, Formula.Comparison.class).findFirst().map(comparisons::shortfall);
    }

    /** Empty for a goal that is one instance of a quantified one, and more than a literal. */
    Optional<Formula> formulaOf(Goal goal) {
        for (Measures.Deadline deadline : graph().task().measures().deadlines()) {
            if (graph().task().notation().of(deadline.met()).equals(goal.text())) {
                return formulaOf(deadline.goal());
            }
        }
        if (!goal.isLiteral()) {
            return Stream.concat(role.goals().stream(), role.extensions().formulas())
                    .flatMap(Formulas::parts)
                    .filter(part -> text(part).equals(goal.text()))
                    .findFirst();
        }
        Vocabulary vocabulary = graph().task().vocabulary();
        Variable variable = vocabulary.nameOf(goal.literal()).variable();
        boolean isFalse = vocabulary.valueOf(goal.literal()) == Vocabulary.FALSE;
        return Optional.ofNullable(
                        isFalse ? Atom.TRUE : vocabulary.nameOf(goal.literal()).value())
                .map(value -> new Formula.Literal(
                        new Atom(variable.symbol(), variable.arguments(), value),
                        !isFalse && !vocabulary.isNegated(goal.literal())));
    }

    int place() {
        return graph().task().roster().self();
    }

    private boolean isLinkedTo(AgentView peer, Atom atom) {
        return graph().task()
                .visibility()
                .sharing()
                .linkedTo(new Variable(atom.symbol(), atom.arguments()))
                .contains(peer.place());
    }

    private <T extends Formula> Stream<T> unmet(Formula formula, Class<T> kind) {
        if (reaches(formula)) {
            return Stream.empty();
        }
        return kind.isInstance(formula)
                ? Stream.of(kind.cast(formula))
                : partsOf(formula).flatMap(part -> unmet(part, kind));
    }

    private static Stream<Formula> partsOf(Formula formula) {
        if (formula instanceof Formula.And and) {
            return and.parts().stream();
        } else if (formula instanceof Formula.Or or) {
            return or.parts().stream();
        } else if (formula instanceof Formula.ForAll all) {
            return instances(all.variables(), all.body());
        }
        return formula instanceof Formula.Exists some ? instances(some.variables(), some.body()) : Stream.empty();
    }

    private static Stream<Formula> instances(List<Parameter> variables, Formula body) {
        if (variables.isEmpty()) {
            return Stream.of(body);
        }
        Parameter first = variables.get(0);
        return first.objects().stream()
                .flatMap(object -> instances(
                        variables.subList(1, variables.size()), Substitution.apply(body, first.name(), object)));
    }
}
