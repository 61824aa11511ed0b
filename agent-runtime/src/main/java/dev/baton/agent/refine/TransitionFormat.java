package dev.baton.agent.refine;

import dev.baton.agent.protocol.Statement;
import dev.baton.agent.task.Agents;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes transitions as statements, and reads a peer's. Each audience's are numbered apart, so none sees a gap. */
final class TransitionFormat {
    private static final int[] NOTHING = {};

    private TransitionFormat() {}

    static List<Statement> write(Task task, List<Transition> transitions) {
        Map<Agents, List<Transition>> byAudience = new LinkedHashMap<>();
        transitions.forEach(one -> byAudience
                .computeIfAbsent(task.visibility().audienceOf(one.to()), audience -> new ArrayList<>())
                .add(one));
        List<Statement> statements = new ArrayList<>();
        int group = 0;
        for (List<Transition> told : byAudience.values()) {
            for (int item = 0; item < told.size(); item++) {
                Transition one = told.get(item);
                int[] before = one.from() == Transition.ANYWHERE
                        ? one.needs()
                        : Ints.union(one.needs(), new int[] {one.from()});
                statements.add(new Statement(Relation.PRECONDITION, item, group, 0, before));
                statements.add(new Statement(Relation.EFFECT, item, group, one.cost(), new int[] {one.to()}));
            }
            group++;
        }
        return statements;
    }

    static List<Transition> read(Vocabulary vocabulary, List<Statement> statements) {
        Map<List<Integer>, int[]> preconditions = new HashMap<>();
        statements.stream()
                .filter(said -> said.relation() == Relation.PRECONDITION)
                .forEach(said -> preconditions.put(List.of(said.item(), said.step()), said.fluents()));
        List<Transition> transitions = new ArrayList<>();
        for (Statement said : statements) {
            if (said.relation() == Relation.EFFECT) {
                int to = said.fluents()[0];
                int[] before = preconditions.getOrDefault(List.of(said.item(), said.step()), NOTHING);
                int[] needs = Ints.filter(before, fluent -> vocabulary.variableOf(fluent) != vocabulary.variableOf(to));
                int[] from = Ints.filter(before, fluent -> !Ints.contains(needs, fluent));
                transitions.add(
                        new Transition(from.length == 0 ? Transition.ANYWHERE : from[0], to, needs, said.number()));
            }
        }
        return transitions;
    }
}
