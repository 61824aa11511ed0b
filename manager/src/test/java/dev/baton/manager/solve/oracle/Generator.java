package dev.baton.manager.solve.oracle;

import dev.baton.manager.solve.oracle.Model.Action;
import dev.baton.manager.solve.oracle.Model.Claim;
import dev.baton.manager.solve.oracle.Model.Clause;
import dev.baton.manager.solve.oracle.Model.Effect;
import dev.baton.manager.solve.oracle.Model.Literal;
import dev.baton.manager.solve.oracle.Model.Rule;
import dev.baton.manager.solve.oracle.Model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a task. Wholly random ones are nearly all trivial, so most actions are made to continue a walk from the initial
 * state, and most goals hold where that walk ends.
 */
final class Generator {
    /** Who owns {@link Model#SECRET_VALUE} in a closed world. */
    static final int KEEPER = 0;

    private static final int TRIES = 12;

    private final Family family;
    private final Random random;
    private final Model model;

    // Each is left out of some tasks, so that no excuse for giving up on a task covers them all.
    private final boolean conditionalEffects;
    private final boolean retractions;

    private State walk;

    private Generator(Family family, long seed) {
        this.family = family;
        random = new Random(new SplittableRandom(seed).nextLong());
        conditionalEffects = chance(0.4);
        retractions = chance(0.4);
        model = new Model(
                family.openWorld,
                random.nextInt(family.partial ? 2 : 1, 5),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    static Model task(Family family, long seed) {
        return new Generator(family, seed).draw();
    }

    private Model draw() {
        List<Integer> everyone = IntStream.range(0, model.agents()).boxed().toList();
        for (int common = random.nextInt(2, 5); common > 0; common--) {
            boolean all = !family.openWorld || model.variables().isEmpty() || chance(0.5);
            addVariable("o" + common, all ? everyone : some(everyone, 2));
        }
        everyone.stream().filter(agent -> chance(0.6)).forEach(agent -> addVariable("mine", List.of(agent)));
        model.variables().forEach(this::addInitialFacts);
        State start = State.initial(model);
        walk = start;
        for (int actions = random.nextInt(3, 10); actions > 0; actions--) {
            addAction(pick(everyone));
        }
        addGoals(start);
        everyone.stream()
                .filter(agent -> family.openWorld && chance(0.15))
                .forEach(agent -> model.privateGoals().add(new Claim(agent, clause(agent, literal(agent)))));
        return model;
    }

    private void addVariable(String object, List<Integer> holders) {
        boolean predicate = chance(family == Family.CLOSED ? 0.8 : 0.4);
        String term = (predicate ? "p " : "f ") + object;
        if (object.equals("mine") && predicate && chance(0.5)) {
            term = "secret";
        }
        if (object.equals("mine") && family == Family.CLOSED_WITH_GOALS_ON_SECRETS) {
            term += holders.get(0);
        }
        List<Rule> rules = family.openWorld && family.partial && chance(0.8)
                ? partialRules(holders, predicate)
                : fullRules(holders, predicate);
        model.variables().add(new Variable(model.variables().size(), term, predicate, holders, rules));
    }

    private List<Rule> fullRules(List<Integer> holders, boolean predicate) {
        List<Rule> rules = new ArrayList<>();
        for (int from : holders) {
            for (int to : holders) {
                values(predicate).stream()
                        .filter(value -> from != to && (family.openWorld || value != Model.SECRET_VALUE))
                        .forEach(value -> rules.add(new Rule(from, to, value)));
            }
        }
        return rules;
    }

    /** A random tree links the holders. Its edges go one way or both, and carry all values or some. */
    private List<Rule> partialRules(List<Integer> holders, boolean predicate) {
        List<Integer> order = some(holders, holders.size());
        List<Rule> rules = new ArrayList<>();
        for (int i = 1; i < order.size(); i++) {
            List<Integer> ends = some(List.of(order.get(i), pick(order.subList(0, i))), 2);
            for (int way = chance(0.7) ? 1 : 0; way >= 0; way--) {
                for (int value : chance(0.5) ? values(predicate) : some(values(predicate), 1)) {
                    rules.add(new Rule(ends.get(way), ends.get(1 - way), value));
                }
            }
        }
        return rules;
    }

    private void addInitialFacts(Variable variable) {
        int agent = pick(variable.holders());
        Literal fact = literal(agent, variable);
        if (chance(0.85) && (fact.positive() || family.openWorld)) {
            model.init().add(new Claim(agent, new Clause(List.of(fact))));
        }
        int other = pick(variable.holders());
        Literal exclusion = literal(other, variable);
        if (family.openWorld && exclusion.isRetraction() && !exclusion.contradicts(fact)) {
            model.init().add(new Claim(other, new Clause(List.of(exclusion))));
        }
    }

    private void addAction(int agent) {
        boolean onWalk = chance(0.8);
        List<Clause> precondition = Stream.generate(() ->
                        clause(agent, preferably(() -> literal(agent), need -> !onWalk || walk.holds(need))))
                .limit(random.nextInt(chance(0.15) ? 0 : 1, 4))
                .toList();
        List<Effect> effects = new ArrayList<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            Literal change = preferably(() -> literal(agent), next -> !walk.holds(next) || chance(0.2));
            List<Literal> condition = Stream.generate(() -> literal(agent))
                    .limit(conditionalEffects && chance(0.35) ? random.nextInt(1, 3) : 0)
                    .toList();
            Effect effect = new Effect(condition, change.isRetraction() && !retractions ? change.negated() : change);
            if (effects.stream().noneMatch(other -> alwaysClash(effect, other))) {
                effects.add(effect);
            }
        }
        Action action = new Action("act" + model.actions().size(), agent, precondition, effects);
        model.actions().add(action);
        walk = walk.allows(action) ? walk.after(action) : walk;
    }

    private static boolean alwaysClash(Effect one, Effect other) {
        return one.condition().equals(other.condition())
                && one.change().positive()
                && other.change().positive()
                && one.change().contradicts(other.change());
    }

    private void addGoals(State start) {
        for (Variable variable : some(model.variables(), 2)) {
            int author = pick(variable.holders());
            boolean onWalk = chance(0.85);
            Literal wanted = preferably(
                    () -> literal(author, variable),
                    goal -> !onWalk || (walk.holds(goal) && (!start.holds(goal) || chance(0.3))));
            Clause goal = clause(author, wanted);
            boolean byAll = chance(0.7);
            variable.holders().stream()
                    .filter(agent -> agent == author || (byAll && canName(agent, goal)))
                    .forEach(agent -> model.goals().add(new Claim(agent, goal)));
            if (family == Family.CLOSED_WITH_GOALS_ON_SECRETS) {
                IntStream.range(0, model.agents())
                        .filter(agent -> !model.goals().contains(new Claim(agent, goal)) && chance(0.7))
                        .forEach(agent -> model.goals().add(new Claim(agent, goal)));
            }
        }
    }

    private boolean canName(int agent, Clause clause) {
        return clause.literals().stream()
                .allMatch(literal ->
                        literal.variable().holders().contains(agent) && literal.value() < valuesKnownTo(agent));
    }

    private int valuesKnownTo(int agent) {
        return family.openWorld || (family.partial && agent == KEEPER) ? Model.VALUES : Model.SECRET_VALUE;
    }

    private Clause clause(int agent, Literal first) {
        return new Clause(chance(0.12) ? List.of(first, literal(agent)) : List.of(first));
    }

    private Literal literal(int agent) {
        return literal(
                agent,
                pick(model.variables().stream()
                        .filter(variable -> variable.holders().contains(agent))
                        .toList()));
    }

    private Literal literal(int agent, Variable variable) {
        return variable.predicate()
                ? new Literal(variable, 0, chance(0.55))
                : new Literal(variable, random.nextInt(valuesKnownTo(agent)), chance(0.75));
    }

    private static Literal preferably(Supplier<Literal> source, Predicate<Literal> wish) {
        return Stream.generate(source).limit(TRIES).filter(wish).findFirst().orElseGet(source);
    }

    private static List<Integer> values(boolean predicate) {
        return IntStream.range(0, predicate ? 1 : Model.VALUES).boxed().toList();
    }

    /** In random order. */
    private <T> List<T> some(List<T> all, int atLeast) {
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, random.nextInt(Math.min(atLeast, all.size()), all.size() + 1));
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
