package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition;
import dev.baton.manager.task.world.GroundSpan;
import dev.baton.manager.task.world.Instantiator;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The ways to read one step: an action for each agent that could be meant.
 *
 * @param objection why there are none, if there are none
 */
record StepReadings(WrittenPlan.Step step, List<GroundAction> candidates, String objection) {
    static StepReadings of(TaskWorld world, WrittenPlan.Step step) {
        // The one role of an unfactored task stands for all its agents.
        String agent = world.roles().size() == 1 ? null : step.agent();
        List<String> arguments = step.arguments().stream().map(Word::fold).toList();
        BigDecimal duration = Objects.requireNonNullElse(step.duration(), BigDecimal.ZERO);
        List<GroundAction> candidates = new ArrayList<>();
        String misfit = null;
        boolean agentFound = false;
        for (int index = 0; index < world.roles().size(); index++) {
            Role role = world.roles().get(index);
            if (agent != null && !TaskWorld.name(role).equals(Word.fold(agent))) {
                continue;
            }
            agentFound = true;
            for (Action action : role.actions()) {
                if (Word.fold(action.name()).equals(Word.fold(step.action()))) {
                    Optional<String> fault = misfit(role, action, step.arguments());
                    if (fault.isEmpty()) {
                        GroundAction candidate = new Instantiator(world, index).action(action, arguments, duration);
                        if (candidates.stream().noneMatch(candidate::isLike)) {
                            candidates.add(candidate);
                        }
                    } else if (misfit == null) {
                        misfit = (world.roles().size() == 1 ? "" : "for " + role.agent() + ", ") + fault.get();
                    }
                }
            }
        }
        if (!agentFound) {
            return new StepReadings(step, candidates, "the task has no agent `" + agent + "`");
        }
        String unknown = (agent == null ? "no agent has an" : agent + " has no") + " action `" + step.action() + "`";
        if (!candidates.stream().allMatch(StepReadings::cannotEnd)) {
            candidates.removeIf(StepReadings::cannotEnd);
        }
        return new StepReadings(step, candidates, misfit == null ? unknown : misfit);
    }

    /** The candidates that can start: their preconditions hold, and their duration and effects have a meaning. */
    List<GroundAction> able(WorldState state) {
        return candidates.stream()
                .filter(action -> unmet(action, state).isEmpty()
                        && faultOfNumbers(action, state).isEmpty())
                .toList();
    }

    /** Why no candidate is able, told of the one that comes nearest. */
    String whyNot(WorldState state, Demands demands) {
        // An agent that lacks a static fact, such as being the step's subject, is hardly the one that is meant.
        Comparator<List<Requirement>> distance = Comparator.<List<Requirement>, Boolean>comparing(unmet ->
                        unmet.stream().anyMatch(part -> part.condition().equals(GroundCondition.NEVER)))
                .thenComparing(List::size);
        return candidates.stream()
                .min(Comparator.comparing(action -> unmet(action, state), distance))
                .flatMap(action -> Demands.unmet(action.preconditions(), state)
                        .map(first -> (action.span().isPresent() ? "its condition at start " : "its precondition ")
                                + first.text() + " does not hold" + demands.owner(first) + first.values(state))
                        .or(() -> faultOfNumbers(action, state)))
                .orElse(objection);
    }

    private Optional<String> faultOfNumbers(GroundAction action, WorldState state) {
        return Durations.fault(action, step.duration(), state).or(() -> action.faultOfUpdates(state));
    }

    private static boolean cannotEnd(GroundAction action) {
        return action.span().filter(GroundSpan::isImpossible).isPresent();
    }

    private static List<Requirement> unmet(GroundAction action, WorldState state) {
        return action.preconditions().stream()
                .filter(precondition -> !state.holds(precondition.condition()))
                .toList();
    }

    private static Optional<String> misfit(Role role, Action action, List<String> arguments) {
        int arity = action.parameters().size();
        if (arity != arguments.size()) {
            return Optional.of("`" + action.name() + "` takes " + arity + (arity == 1 ? " argument" : " arguments")
                    + ", not " + arguments.size());
        }
        for (int i = 0; i < arity; i++) {
            Parameter parameter = action.parameters().get(i);
            String argument = arguments.get(i);
            if (!role.objects().containsKey(Word.fold(argument))) {
                return Optional.of("there is no object `" + argument + "`");
            } else if (!parameter.objects().contains(Word.fold(argument))) {
                return Optional.of("`" + argument + "` has the wrong type for " + parameter.name());
            }
        }
        return Optional.empty();
    }
}
