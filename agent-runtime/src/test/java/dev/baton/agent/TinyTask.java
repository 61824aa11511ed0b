package dev.baton.agent;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.diagnosis.AgentView;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.privacy.DryRun;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds what the agents know of a small inline task, and plays the turns of an agent that has no peers. */
public final class TinyTask {
    /** A lamp that must burn for reading and be out for sleeping, and a tune that serves nothing. */
    public static final String LAMP = """
            (:predicates (lit) (wise) (rested) (merry) (oil))
            (:action light :precondition (oil) :effect (and (lit) (not (oil))))
            (:action read :precondition (lit) :effect (wise))
            (:action snuff :precondition (lit) :effect (not (lit)))
            (:action sleep :precondition (not (lit)) :effect (rested))
            (:action hum :effect (merry))""";

    private TinyTask() {}

    public static Role role(String agent, String domain, String problem) {
        return RoleReader.read(
                agent,
                new SourceFile("d.pddl", "(define (domain d) " + domain + ")"),
                new SourceFile("p.pddl", "(define (problem p) (:domain d) " + problem + ")"),
                Limits.DEFAULT);
    }

    /** In roster order. */
    public static List<DisRpg> graphs(boolean openWorld, Role... roles) {
        return DryRun.of(List.of(roles), openWorld, Limits.DEFAULT, new Cancellation()).views().stream()
                .map(AgentView::graph)
                .toList();
    }

    public static StateModel lamp(String goal) {
        return StateModel.of(graphs(false, role("ann", LAMP, "(:init (oil)) (:goal " + goal + ")"))
                .get(0));
    }

    public static int operator(StateModel model, String action) {
        return model.task().operators().stream().map(Operator::action).toList().indexOf(action);
    }

    public static StatePath path(StateModel model, String... actions) {
        return StatePath.empty(model.layout())
                .followedBy(Stream.of(actions)
                        .map(action -> model.task().operators().get(operator(model, action)))
                        .map(operator -> new PathStep(operator, operator.effects(), List.of(), Length.NONE))
                        .toList());
    }

    public static List<String> actions(StateModel model, IntArrayList operators) {
        return Arrays.stream(operators.toArray())
                .mapToObj(index -> model.task().operators().get(index).action())
                .toList();
    }

    public static List<String> actions(StatePath path) {
        return IntStream.range(0, path.size())
                .mapToObj(position -> path.step(position).operator().action())
                .toList();
    }

    public static <T> T alone(Turn<T> first) {
        Turn<T> turn = first;
        while (turn instanceof Turn.Say<T> say) {
            turn = say.resume().apply(List.of(say.message()));
        }
        return ((Turn.Done<T>) turn).result();
    }
}
