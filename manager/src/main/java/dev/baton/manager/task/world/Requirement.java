package dev.baton.manager.task.world;

import dev.baton.agent.language.Formula;
import java.util.List;
import java.util.stream.Stream;

/** One conjunct of a precondition or goal: its meaning, and how to write it. */
public record Requirement(GroundCondition condition, Formula source, FormulaText notation) {

    static List<GroundCondition> conditions(List<Requirement> requirements) {
        return requirements.stream().map(Requirement::condition).toList();
    }

    public String text() {
        return notation.formula(source);
    }

    public String agent() {
        return notation.role().agent();
    }

    /** A clause with the values of the numbers that it compares, which is empty if it compares none. */
    public String values(WorldState state) {
        List<GroundExpression> sides = condition
                .leaves()
                .flatMap(leaf -> leaf instanceof GroundCondition.Compared compared
                        ? Stream.of(compared.left(), compared.right())
                        : Stream.empty())
                .toList();
        String undefined = sides.stream()
                .filter(side -> side.value(state).isEmpty())
                .findFirst()
                .map(side -> ", since it " + side.whyUndefined(state))
                .orElse("");
        return undefined + notation.values(sides.stream().flatMap(GroundExpression::variables), state);
    }
}
