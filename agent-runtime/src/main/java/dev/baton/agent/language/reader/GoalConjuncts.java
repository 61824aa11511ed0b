package dev.baton.agent.language.reader;

import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/** The conjuncts of a problem's goal: those that the agent can state, and those that name what it does not declare. */
public final class GoalConjuncts {
    private final List<Stated> stated = new ArrayList<>();
    private final List<Unstated> unstated = new ArrayList<>();
    private final FormulaSize size;

    public record Stated(Node source, Formula formula) {}

    /**
     * A conjunct that another agent has to answer for.
     *
     * @param name the first undeclared name in it
     * @param complaint what to say of that name if no agent does
     */
    public record Unstated(Node source, Word name, String complaint) {}

    /** Reads goal sections. Undeclared names are errors unless the agent may {@code delegate} a conjunct. */
    GoalConjuncts(List<Group> sections, boolean delegate, Declarations context) {
        size = new FormulaSize(context.limits());
        sections.forEach(section -> readAll(section.rest(), delegate, context));
    }

    private void readAll(List<Node> conjuncts, boolean delegate, Declarations context) {
        for (Node node : conjuncts) {
            if (node instanceof Group group && group.head().equals("and")) {
                readAll(group.rest(), delegate, context);
            } else {
                context.diagnostics().attempt(() -> read(node, delegate, context));
            }
        }
    }

    private void read(Node conjunct, boolean delegate, Declarations context) {
        try {
            Formula formula = FormulaReader.strict(context).read(conjunct, new VariableScope());
            size.add(formula, conjunct);
            stated.add(new Stated(conjunct, formula));
        } catch (UnknownName unknown) {
            if (!delegate) {
                throw unknown;
            }
            unstated.add(new Unstated(conjunct, unknown.word(), unknown.describe("")));
        }
    }

    public List<Stated> stated() {
        return List.copyOf(stated);
    }

    public List<Unstated> unstated() {
        return List.copyOf(unstated);
    }

    List<Formula> formulas() {
        return stated.stream()
                .flatMap(goal -> Formulas.conjuncts(goal.formula()).stream())
                .toList();
    }
}
