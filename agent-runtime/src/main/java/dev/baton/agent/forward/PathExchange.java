package dev.baton.agent.forward;

import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Operator;
import dev.baton.schema.Legs;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Spells a path out: each agent says how many steps its legs have, and what each step does to shared variables. */
final class PathExchange {
    private final Model model;
    private final List<Proposals.Leg> legs;
    /** By leg; a peer's is empty until that peer has spoken. */
    private final List<List<Step>> steps = new ArrayList<>();

    PathExchange(Model model, List<Proposals.Leg> legs, Function<Proposals.Leg, int[]> startOf) {
        this.model = model;
        this.legs = legs;
        legs.forEach(leg -> steps.add(replay(leg.operators(), startOf.apply(leg))));
    }

    Turn begin(Function<List<Step>, Turn> afterwards) {
        List<Integer> lengths = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            if (legs.get(leg).agent() == model.self()) {
                lengths.add(steps.get(leg).size());
            }
            for (int step = 0; step < steps.get(leg).size(); step++) {
                statements.add(new Statement(
                        Relation.EFFECT, leg, step, 0, steps.get(leg).get(step).knowledge()));
            }
        }
        return new Message(Performative.INFORM, new Legs(lengths), statements)
                .then(inbox -> afterwards.apply(join(inbox)));
    }

    private List<Step> replay(int[] operators, int[] state) {
        List<Step> replayed = new ArrayList<>();
        for (int index : operators) {
            Operator operator = model.task().operators().get(index);
            int[] knowledge = Objects.requireNonNull(model.transitions().outcome(operator, state));
            model.layout().learn(state, knowledge);
            replayed.add(new Step(operator, knowledge));
        }
        return replayed;
    }

    private List<Step> join(Inbox inbox) {
        for (int peer : model.task().roster().peers().toList()) {
            Iterator<Integer> lengths =
                    inbox.bodies(Legs.class).get(peer).getLengths().iterator();
            for (int leg = 0; leg < legs.size(); leg++) {
                if (legs.get(leg).agent() == peer) {
                    steps.get(leg).addAll(Collections.nCopies(lengths.next(), new Step(null, new int[0])));
                }
            }
            for (Statement statement : inbox.statements(peer)) {
                steps.get(statement.item()).set(statement.step(), new Step(null, statement.fluents()));
            }
        }
        return steps.stream().flatMap(List::stream).toList();
    }
}
