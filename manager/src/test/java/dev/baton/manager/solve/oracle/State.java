package dev.baton.manager.solve.oracle;

import dev.baton.manager.solve.oracle.Model.Action;
import dev.baton.manager.solve.oracle.Model.Claim;
import dev.baton.manager.solve.oracle.Model.Clause;
import dev.baton.manager.solve.oracle.Model.Effect;
import dev.baton.manager.solve.oracle.Model.Literal;
import dev.baton.manager.solve.oracle.Model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The real world at one moment, and who has lost track of which variable. */
record State(boolean openWorld, List<Cell> cells) {
    private static final int NO_VALUE = 1 << Model.VALUES;
    private static final int ANYTHING = 2 * NO_VALUE - 1;

    /**
     * @param possible a bit for each value that the variable may have, and one for none of them
     * @param inTheDark a bit for each agent that has missed a change since it was last told the value
     */
    record Cell(int possible, int inTheDark) {}

    static State initial(Model model) {
        Cell blank = new Cell(model.openWorld() ? ANYTHING : NO_VALUE, 0);
        State state = new State(
                model.openWorld(), Collections.nCopies(model.variables().size(), blank));
        List<Claim> valuesLast = model.init().stream()
                .sorted(Comparator.comparing(
                        claim -> claim.clause().literals().get(0).positive()))
                .toList();
        for (Claim claim : valuesLast) {
            state = state.after(claim.agent(), claim.clause().literals());
        }
        return state;
    }

    boolean holds(Literal literal) {
        int possible = cells.get(literal.variable().id()).possible();
        int value = 1 << literal.value();
        return literal.positive() ? possible == value : (possible & value) == 0;
    }

    boolean holds(Clause clause) {
        return clause.literals().stream().anyMatch(this::holds);
    }

    boolean sees(int agent, Literal literal) {
        return (cells.get(literal.variable().id()).inTheDark() & 1 << agent) == 0;
    }

    boolean knows(int agent, Clause clause) {
        return clause.literals().stream().anyMatch(literal -> sees(agent, literal) && holds(literal));
    }

    /** No action can give one variable two values. */
    boolean allows(Action action) {
        if (!action.precondition().stream().allMatch(this::holds)) {
            return false;
        }
        List<Literal> changes = changes(action);
        return changes.stream().noneMatch(one -> changes.stream().anyMatch(one::contradicts));
    }

    /** Whether the action's agent knows that it can act, and with what effects. */
    boolean isKnownToAllow(Action action) {
        return allows(action)
                && action.precondition().stream().allMatch(clause -> knows(action.agent(), clause))
                && action.effects().stream()
                        .flatMap(effect -> effect.condition().stream())
                        .allMatch(literal -> sees(action.agent(), literal));
    }

    /** The effects that happen here. Giving a value wins over taking one away. */
    List<Literal> changes(Action action) {
        List<Literal> fired = action.effects().stream()
                .filter(effect -> effect.condition().stream().allMatch(this::holds))
                .map(Effect::change)
                .toList();
        return fired.stream()
                .filter(change -> change.positive()
                        || fired.stream()
                                .noneMatch(other -> other.positive()
                                        && other.variable().id()
                                                == change.variable().id()))
                .toList();
    }

    State after(Action action) {
        return after(action.agent(), changes(action));
    }

    private State after(int author, List<Literal> changes) {
        List<Cell> next = new ArrayList<>(cells);
        for (Literal change : changes) {
            Variable variable = change.variable();
            Cell old = next.get(variable.id());
            Set<Integer> told = variable.told(author, change.value());
            int inTheDark = change.isRetraction() ? old.inTheDark() : 0;
            for (int holder : variable.holders()) {
                inTheDark |= told.contains(holder) ? 0 : 1 << holder;
            }
            next.set(variable.id(), new Cell(possibleAfter(change, old.possible()), inTheDark));
        }
        return new State(openWorld, next);
    }

    private int possibleAfter(Literal change, int before) {
        int value = 1 << change.value();
        if (change.positive()) {
            return value;
        } else if (change.variable().predicate()) {
            return NO_VALUE;
        } else if (before == value) {
            return openWorld ? ANYTHING & ~value : NO_VALUE;
        }
        return before & ~value;
    }
}
