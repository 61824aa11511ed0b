package dev.baton.agent.language.reader;

import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads numeric expressions. The object-valued functions inside them become lookups of the given {@link AtomReader}. */
final class ExpressionReader {
    static final String DURATION = "?duration";

    private final Declarations context;
    private final AtomReader atoms;
    private final boolean mayReadDuration;

    ExpressionReader(Declarations context, AtomReader atoms, boolean mayReadDuration) {
        this.context = context;
        this.atoms = atoms;
        this.mayReadDuration = mayReadDuration;
    }

    static Optional<Inequality> relation(Node node) {
        return Stream.of(Inequality.values())
                .filter(relation -> relation.sign().equals(node.head()))
                .findFirst();
    }

    static Optional<Arithmetic> arithmetic(Node node) {
        return Stream.of(Arithmetic.values())
                .filter(arithmetic -> arithmetic.sign().equals(node.head()))
                .findFirst();
    }

    /** The operands of an operation. Only a sum and a product can have more than two, and only a negation has one. */
    static List<Node> operands(Group operation, Arithmetic arithmetic) {
        int count = operation.rest().size();
        boolean fits = switch (arithmetic) {
            case PLUS, TIMES -> count >= 2;
            case MINUS -> count == 1;
            case DIVIDED_BY -> false;
        };
        return fits ? operation.rest() : operation.operands(2, "`(" + arithmetic.sign() + " NUMBER NUMBER)`");
    }

    Expression read(Node node) {
        Optional<Arithmetic> arithmetic = arithmetic(node);
        if (arithmetic.isPresent()) {
            List<Expression> operands = new ArrayList<>();
            for (Node operand : operands(node.asList("an operation"), arithmetic.get())) {
                operands.add(read(operand));
            }
            if (operands.size() == 1) {
                operands.add(0, new Expression.Constant(BigDecimal.ZERO));
            }
            return combine(arithmetic.get(), operands);
        }
        if (node.is(DURATION)) {
            if (!mayReadDuration) {
                throw node.error("`?duration` is not supported in conditions, or outside a durative action;"
                        + " bound it in `:duration`, and use it in the amounts of effects");
            }
            return new Expression.OwnDuration();
        }
        if (Numerals.looksLikeOne(node) && !context.symbols().declares(node.text())) {
            return new Expression.Constant(Numerals.read(node));
        }
        return new Expression.Value(atoms.number(node));
    }

    /** The tree is balanced, so that a long sum is not deeply nested. */
    private static Expression combine(Arithmetic arithmetic, List<Expression> operands) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        int middle = (operands.size() + 1) / 2;
        return new Expression.Operation(
                arithmetic,
                combine(arithmetic, operands.subList(0, middle)),
                combine(arithmetic, operands.subList(middle, operands.size())));
    }
}
