package dev.baton.manager.solve;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.schema.Strategy;
import java.util.Optional;

/** The plug-ins that a run chooses. Only the agents look them up, each on its own class path. */
public record PlugInNames(Optional<String> utility, Optional<String> votingRule) {
    public static final PlugInNames NONE = new PlugInNames(Optional.empty(), Optional.empty());

    /** Only {@code refine} votes. Under {@code auto} a plug-in would be passed over in silence on a large task. */
    Optional<Strategy> strategyFor(Optional<Strategy> asked) {
        if (utility.isEmpty() && votingRule.isEmpty()) {
            return asked;
        } else if (asked.equals(Optional.of(Strategy.FORWARD))) {
            throw new InputException("error: a utility function or a voting rule needs the strategy refine;"
                    + " under forward the agents do not vote");
        }
        return Optional.of(Strategy.REFINE);
    }
}
