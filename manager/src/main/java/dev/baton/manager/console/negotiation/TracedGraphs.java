package dev.baton.manager.console.negotiation;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.message.GoalsMessage;
import dev.baton.agent.message.GroundingMessage;
import dev.baton.agent.message.LevelsMessage;
import dev.baton.agent.message.Message;
import dev.baton.agent.privacy.Participant;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.RecordUpgrader;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphFluent;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The dis-RPGs of a run's agents, from its trace. Agents do not report theirs, which can be very large. */
public final class TracedGraphs {
    /** This work is done beside the manager's own, so it is kept small. */
    private static final long MOST_GROUND_ACTIONS = 100_000;

    private static final long MOST_SECONDS = 30;

    private TracedGraphs() {}

    /**
     * Agents are deterministic, so one with the same files that hears the same messages builds the same graph. Empty if
     * the trace ends before the graph does.
     *
     * @param role is changed
     * @throws InputException if the graph is too large to build here
     */
    public static Optional<Graph> rebuild(Assignment role, Path trace) {
        try (TraceReader reader = TraceReader.open(trace)) {
            InputLimits limits = role.getLimits();
            long groundActions = Math.min(limits.getGroundActions(), MOST_GROUND_ACTIONS);
            role.put("limits", new InputLimits(limits.getNesting(), groundActions, limits.getFormulaSize()));
            role.put("purpose", Purpose.GRAPH);
            role.put("task", reader.header().task());
            role.put("attempt", reader.header().attempt());
            role.put("openWorld", Boolean.parseBoolean(reader.header().options().get("openWorld")));
            return play(new Participant(role), role.getAgent(), reader).map(TracedGraphs::graph);
        } catch (CancellationException tooSlow) {
            throw tooLarge();
        }
    }

    /** All that is known of a resident agent's graph: the fluents that it told others it knows or can reach. */
    public static Graph sharedBy(int agent, Path trace) {
        Map<String, Integer> levels = new TreeMap<>();
        Set<String> goals = new HashSet<>();
        MessageDecoder decoder = new MessageDecoder();
        List<Glossary.Statement> said = new ArrayList<>();
        try (TracePass reading = new TracePass(trace, Optional.empty())) {
            for (var next = reading.next();
                    next.isPresent() && reading.negotiation().stage().compareTo(ProtocolStage.GRAPH) <= 0;
                    next = reading.next()) {
                TraceMessage message = next.get().message();
                if (message.sender() == agent) {
                    said.addAll(next.get().content().statements());
                    if (message.receiver() == TraceMessage.TOPIC) {
                        decoder.decode(List.of(message), said).ifPresent(told -> note(told, decoder, levels, goals));
                        said.clear();
                    }
                }
            }
        }
        List<GraphFluent> fluents = new ArrayList<>();
        levels.forEach(
                (fact, level) -> fluents.add(new GraphFluent(fact, level, List.of(agent), goals.contains(fact))));
        return new Graph(fluents, /* actions= */ List.of(), /* unreachedGoals= */ List.of());
    }

    private static void note(Message told, MessageDecoder names, Map<String, Integer> levels, Set<String> goals) {
        if (told instanceof GroundingMessage grounding) {
            texts(names.facts(grounding.initial())).forEach(fact -> levels.put(fact, 0));
        } else if (told instanceof GoalsMessage wanted) {
            texts(names.facts(wanted.literals())).forEach(goals::add);
        } else if (told instanceof LevelsMessage graph) {
            graph.reached()
                    .forEach(one -> texts(names.facts(one.fluent()))
                            .forEach(fact -> levels.merge(fact, one.level(), Math::min)));
        }
    }

    private static Stream<String> texts(List<Fact> facts) {
        return facts.stream().filter(fact -> fact.value() != null).map(Fact::text);
    }

    private static Optional<Report> play(Participant agent, int place, TraceReader reader) {
        CompletableFuture<Void> alarm = new CompletableFuture<Void>().orTimeout(MOST_SECONDS, TimeUnit.SECONDS);
        var unused = alarm.whenComplete((done, late) -> agent.cancel());
        RecordUpgrader<Envelope> envelopes = new RecordUpgrader<>(Envelope.getClassSchema());
        try {
            agent.start();
            while (agent.report().isEmpty()) {
                TraceMessage message = reader.next().orElse(null);
                if (message == null) {
                    break;
                } else if (message.isEnvelope() && message.sender() != place && message.involves(place)) {
                    envelopes.translate(message.body()).ifPresent(agent::receive);
                }
            }
            return agent.report();
        } finally {
            alarm.complete(null);
        }
    }

    private static Graph graph(Report report) {
        if (report.getResult() instanceof Graph graph) {
            return graph;
        }
        throw tooLarge();
    }

    private static InputException tooLarge() {
        return new InputException(
                "error: the console cannot build this dis-RPG, which may be too large; `baton graph` prints it");
    }
}
