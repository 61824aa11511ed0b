package dev.baton.manager.task.world;

import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Update;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A ground effect on a number. */
public record GroundUpdate(Update.Kind kind, WorldVariable target, GroundExpression amount) {

    /** The target's new value. Several increments of one target add up, so {@code old} may hold earlier ones. */
    GroundExpression result(GroundExpression old) {
        return switch (kind) {
            case ASSIGN -> amount;
            case INCREASE -> new GroundExpression.Operation(Arithmetic.PLUS, old, amount);
            case DECREASE -> new GroundExpression.Operation(Arithmetic.MINUS, old, amount);
            case SCALE_UP -> new GroundExpression.Operation(Arithmetic.TIMES, old, amount);
            case SCALE_DOWN -> new GroundExpression.Operation(Arithmetic.DIVIDED_BY, old, amount);
        };
    }

    /** The value that some updates of one target give it, where they happen at once. Empty if one is undefined. */
    public static Optional<BigDecimal> result(
            List<GroundUpdate> updates, Optional<BigDecimal> old, GroundExpression.Valuation numbers) {
        Optional<BigDecimal> value = old;
        for (GroundUpdate update : updates) {
            value = update.kind == Update.Kind.ASSIGN
                    ? update.amount.value(numbers)
                    : value.flatMap(soFar ->
                            update.result(new GroundExpression.Constant(soFar)).value(numbers));
        }
        return value;
    }

    /** Whether the two can be made in either order, or at once. */
    public boolean commutesWith(GroundUpdate other) {
        return !target.equals(other.target) || (kind.commutes() && other.kind.commutes());
    }

    public String text(FormulaText notation) {
        return FormulaText.list(kind.keyword(), Stream.of(notation.variable(target), amount.text(notation)));
    }
}
