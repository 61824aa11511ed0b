package dev.baton.agent.diagnosis;

import dev.baton.agent.graph.EarliestTimes;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the deadline that cannot be met, or the window that closes too early, with the earliest time. */
final class Lateness {
    private static final int MOST_DEADLINES = 4;

    /** A fluent that an agent can never have in time. */
    private record Lack(int view, int fluent) {}

    private final List<AgentView> views;

    Lateness(List<AgentView> views) {
        this.views = views;
    }

    /** Empty if none of the views is late. */
    String explain() {
        List<String> missed = views.stream()
                .flatMap(view -> view.times().stream()
                        .flatMap(times -> times.missedDeadlines().stream()
                                .map(deadline -> "%s cannot be met: it holds at %s at the earliest."
                                        .formatted(
                                                view.graph().task().notation().of(deadline.met()),
                                                text(times.of(deadline.met()))))))
                .distinct()
                .toList();
        int more = missed.size() - MOST_DEADLINES;
        return Stream.of(
                        IntStream.range(0, views.size())
                                .boxed()
                                .flatMap(this::goalsBehindWindows)
                                .limit(1),
                        missed.stream().limit(MOST_DEADLINES),
                        Stream.of("... and " + more + " more.").filter(line -> more > 0))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }

    private Stream<String> goalsBehindWindows(int view) {
        return views.get(view).times().stream()
                .flatMap(times -> times.unreachedGoals().stream())
                .limit(1)
                .map(goal -> "the goal " + goal.text() + " is out of reach, since a time window closes too early.\n  "
                        + nearestWindow(view, goal)
                                .orElse("It is a window of one of "
                                        + views.get(view).name() + "'s peers."));
    }

    /** Works back from the goal to the first steps that lack only time, and takes the one that is least late. */
    private Optional<String> nearestWindow(int view, Goal goal) {
        Set<Lack> seen = new HashSet<>();
        Stream<Lack> next =
                goal.options().stream().flatMapToInt(Arrays::stream).mapToObj(fluent -> new Lack(view, fluent));
        while (true) {
            List<Lack> layer = next.flatMap(this::inAllViews)
                    .filter(lack -> timesOf(lack).of(lack.fluent) == Ticks.NEVER && seen.add(lack))
                    .toList();
            Optional<String> found = layer.stream()
                    .flatMap(lack -> timesOf(lack).windowsMissedFor(lack.fluent).stream()
                            .map(missed -> Map.entry(views.get(lack.view), missed)))
                    .min(Comparator.comparingLong(
                            miss -> miss.getValue().time() - miss.getValue().closes()))
                    .map(miss -> text(miss.getKey(), miss.getValue()));
            if (found.isPresent() || layer.isEmpty()) {
                return found;
            }
            next = layer.stream()
                    .flatMap(lack -> Arrays.stream(timesOf(lack).lackingFor(lack.fluent))
                            .mapToObj(need -> new Lack(lack.view, need)));
        }
    }

    private Stream<Lack> inAllViews(Lack lack) {
        Task task = views.get(lack.view).graph().task();
        Vocabulary own = task.vocabulary();
        if (lack.fluent >= timesOf(lack).namedFluentCount() || own.isMarker(lack.fluent)) {
            return Stream.of(lack);
        }
        Agents others = task.visibility().linkedTo(own.variableOf(lack.fluent));
        return IntStream.range(0, views.size())
                .filter(view ->
                        view == lack.view || others.contains(views.get(view).place()))
                .mapToObj(view -> new Lack(
                        view, views.get(view).graph().task().vocabulary().intern(own.nameOf(lack.fluent), 0)))
                .filter(same -> same.fluent < timesOf(same).namedFluentCount());
    }

    private EarliestTimes timesOf(Lack lack) {
        return views.get(lack.view).times().orElseThrow();
    }

    private static String text(AgentView view, EarliestTimes.MissedWindow missed) {
        Task task = view.graph().task();
        String closing = task.measures().groundwork().timed().stream()
                .filter(fact -> task.vocabulary().variableOf(fact.fluent()) == missed.variable()
                        && Ticks.floor(fact.time()) == missed.closes())
                .map(fact -> "(at " + Decimals.text(fact.time()) + " "
                        + task.notation().of(fact.fluent()) + ")")
                .findFirst()
                .orElseThrow();
        String call = Stream.concat(
                        Stream.of(missed.operator().action()), task.notation().argumentsOf(missed.operator()).stream())
                .collect(Collectors.joining(" "));
        return "%s can %s at %s at the earliest, but %s closes its last window."
                .formatted(view.quote(call), missed.atEnd() ? "end" : "start", text(missed.time()), closing);
    }

    private static String text(long ticks) {
        return Decimals.text(Ticks.inUnits(ticks));
    }
}
