package dev.baton.api;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.solve.PlugInNames;
import dev.baton.manager.solve.Request;
import dev.baton.schema.ImprovementBudget;
import java.time.Duration;
import java.util.Optional;

/** What a {@link Planner} has been told. Only a fresh copy is ever changed. */
final class Settings {
    Optional<Network> network = Optional.empty();
    Optional<Strategy> strategy = Optional.empty();
    Optional<Long> seed = Optional.empty();
    Optional<Duration> timeout = Optional.empty();
    Optional<ImprovementBudget> improvement = Optional.empty();
    PlugInNames plugIns = PlugInNames.NONE;

    Settings copy() {
        Settings copy = new Settings();
        copy.network = network;
        copy.strategy = strategy;
        copy.seed = seed;
        copy.timeout = timeout;
        copy.improvement = improvement;
        copy.plugIns = plugIns;
        return copy;
    }

    Request requestFor(Task task) {
        if (network.isEmpty() && !task.residents.isEmpty()) {
            throw new InputException("error: a task with resident agents needs the network that they are on");
        }
        return new Request(
                        () -> task.loaded,
                        String.join(", ", task.agents()),
                        task.residents,
                        task.limits,
                        strategy.map(chosen -> dev.baton.schema.Strategy.valueOf(chosen.name())),
                        seed,
                        timeout,
                        /* view= */ Optional.empty(),
                        Request.ALL_SAVINGS)
                .improving(improvement)
                .using(plugIns);
    }
}
