package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.agent.sharing.Vocabulary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Guesses which durative actions other steps may have to come within. Only a wrong "no" can cost a plan. */
final class Overlaps {
    /** Some action's condition, or some other formula, asks for a fact of the symbol to be true or false. */
    private record Demand(int symbol, boolean positive) {}

    private final BuildContext context;
    private final Vocabulary vocabulary;
    private final Footprints footprints;

    /** The names of the actions that make each demand; the empty name stands for rules and constraints. */
    private final Map<Demand, Set<String>> demands = new HashMap<>();

    Overlaps(BuildContext context, Footprints footprints) {
        this.context = context;
        this.vocabulary = context.vocabulary();
        this.footprints = footprints;
        Role role = context.role();
        role.actions().forEach(action -> action.allConditions().forEach(condition -> note(condition, action.name())));
        role.extensions().derivations().forEach(rule -> note(rule.body(), ""));
        role.extensions().constraints().forEach(constraint -> note(constraint.formula(), ""));
    }

    boolean mustSplit(Operator start, int[] invariant, Operator end) {
        int[] early = footprints.writtenBy(start);
        int[] late = footprints.writtenBy(end);
        boolean lendsFact = Ints.any(
                start.possibleEffects(),
                effect -> Ints.contains(late, vocabulary.variableOf(effect))
                        && !Ints.contains(end.effects(), effect)
                        && isWantedBeside(start, effect));
        boolean lendsNumber =
                Ints.any(early, variable -> footprints.numbers().get(variable) && Ints.contains(late, variable));
        boolean awaitsOthers = early.length > 0
                && Ints.any(
                        end.preconditions(),
                        need -> !Ints.contains(invariant, need)
                                && !Ints.contains(start.effects(), need)
                                && (!Ints.contains(start.preconditions(), need)
                                        || Ints.contains(early, vocabulary.variableOf(need))));
        return lendsFact
                || lendsNumber
                || awaitsOthers
                || (footprints.writesWatched(start) && footprints.writesWatched(end));
    }

    /** A peer is taken to want a shared fact, unless this agent only ever wants it false, as it would a lock. */
    private boolean isWantedBeside(Operator start, int effect) {
        int symbol = vocabulary.symbolOf(vocabulary.variableOf(effect));
        boolean positive = vocabulary.isValue(effect) && vocabulary.valueOf(effect) != Vocabulary.FALSE;
        return demands.getOrDefault(new Demand(symbol, positive), Set.of()).stream()
                        .anyMatch(name -> !name.equals(start.action()))
                || (positive
                        && !context.visibility().isPrivate(effect)
                        && !demands.containsKey(new Demand(symbol, false)));
    }

    private void note(Formula formula, String by) {
        Formulas.parts(formula).forEach(part -> {
            if (part instanceof Formula.Literal literal) {
                Demand demand = new Demand(vocabulary.nameId(literal.atom().symbol()), literal.positive());
                demands.computeIfAbsent(demand, unused -> new HashSet<>()).add(by);
            }
        });
    }
}
