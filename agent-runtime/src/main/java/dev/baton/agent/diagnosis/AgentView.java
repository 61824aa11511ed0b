package dev.baton.agent.diagnosis;

import dev.baton.agent.graph.DisRpg;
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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one agent knows once the dis-RPG is built. */
public record AgentView(Role role, DisRpg graph) {
    /** Of the literals that one condition lacks, no more are followed up. */
    private static final int MOST_OBSTACLES = 6;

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

    public String name() {
        return role.agent();
    }

    /** Whether the agent could come to know that a ground formula holds, if nothing were ever undone. */
    public boolean reaches(Formula formula) {
        return graph.task().mayHold(formula);
    }

    String text(Formula formula) {
        return graph.task().notation().of(formula);
    }

    boolean hasPeers() {
        return graph.task().roster().size() > 1;
    }

    /** Whether the other is this agent, or means the same by the atom's variable. */
    boolean hasInCommon(Atom atom, AgentView other) {
        return place() == other.place() || (isLinkedTo(other, atom) && other.isLinkedTo(this, atom));
    }

    /** The literals of a ground formula that keep it from holding. */
    List<Formula.Literal> obstacles(Formula formula) {
        return unmet(formula).limit(MOST_OBSTACLES).toList();
    }

    /** Empty for a goal that is one instance of a quantified one, and more than a literal. */
    Optional<Formula> formulaOf(Goal goal) {
        if (!goal.isLiteral()) {
            return role.goals().stream()
                    .flatMap(Formulas::parts)
                    .filter(part -> text(part).equals(goal.text()))
                    .findFirst();
        }
        Vocabulary vocabulary = graph.task().vocabulary();
        Variable variable = vocabulary.nameOf(goal.literal()).variable();
        boolean isFalse = vocabulary.valueOf(goal.literal()) == Vocabulary.FALSE;
        return Optional.ofNullable(
                        isFalse ? Atom.TRUE : vocabulary.nameOf(goal.literal()).value())
                .map(value -> new Formula.Literal(
                        new Atom(variable.symbol(), variable.arguments(), value),
                        !isFalse && !vocabulary.isNegated(goal.literal())));
    }

    private int place() {
        return graph.task().roster().self();
    }

    private boolean isLinkedTo(AgentView peer, Atom atom) {
        return graph.task()
                .visibility()
                .sharing()
                .linkedTo(new Variable(atom.symbol(), atom.arguments()))
                .contains(peer.place());
    }

    private Stream<Formula.Literal> unmet(Formula formula) {
        if (reaches(formula)) {
            return Stream.empty();
        }
        return formula instanceof Formula.Literal literal
                ? Stream.of(literal)
                : partsOf(formula).flatMap(this::unmet);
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
