package dev.baton.manager.plan.validation;

import dev.baton.manager.task.world.GroundAction;
import java.util.ArrayList;
import java.util.List;

/** Goes through the ways to choose an agent for each step that several could carry out. */
final class AgentChoices {
    /** The agent chosen for a step: the {@code taken}th of those that can carry it out. */
    private record Choice(int taken, int options) {}

    private final List<Choice> choices = new ArrayList<>();

    /** Steps must be asked for in turn. One that has no choice yet gets its first option. */
    GroundAction choose(int step, List<GroundAction> able) {
        if (step == choices.size()) {
            choices.add(new Choice(0, able.size()));
        }
        return able.get(choices.get(step).taken());
    }

    /** Turns the last choice that has an option left, and forgets the choices after it. */
    boolean advance() {
        while (!choices.isEmpty()) {
            Choice last = choices.remove(choices.size() - 1);
            if (last.taken() + 1 < last.options()) {
                return choices.add(new Choice(last.taken() + 1, last.options()));
            }
        }
        return false;
    }
}
