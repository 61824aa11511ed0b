package dev.baton.manager.network.monitoring;

import dev.baton.broker.StandaloneBroker;
import dev.baton.broker.Tally;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.text.Words;
import dev.baton.schema.Activity;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The health and the metrics of one process, apart from any web server. Each is read from its part when it is asked
 * for. They need no login, so they hold numbers only, and no name of an agent or a task.
 */
public final class ProcessMonitor {
    private static final double MILLIS_PER_SECOND = 1000;
    private static final String STANDBY = "1 while this manager waits for another to end";

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<String, BooleanSupplier> parts = new LinkedHashMap<>();

    private Supplier<Optional<String>> reason = Optional::empty;
    private boolean standby;

    public ProcessMonitor() {
        Stream.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(metrics -> metrics.bindTo(registry));
    }

    public ProcessMonitor watch(StandaloneBroker broker) {
        part("broker", () -> broker.isStandingBy() || broker.isRunning());
        gauge("baton.broker.active", "1 while it listens, 0 while it stands by", () -> broker.isRunning() ? 1 : 0);
        gauge(
                "baton.broker.connections",
                "Open connections",
                () -> broker.load().connections());
        gauge("baton.broker.queues", "Queues", () -> broker.load().queues());
        gauge(
                "baton.broker.waiting.messages",
                "Messages in all queues",
                () -> broker.load().messages());
        gauge(
                "baton.broker.memory.bytes",
                "Memory that messages take",
                () -> broker.load().bytesInMemory());
        count("baton.planning.messages", "Messages between agents, a topic message once", broker, Tally::messages);
        count(
                "baton.planning.deliveries",
                "Messages between agents, once for each receiver",
                broker,
                Tally::deliveries);
        count("baton.planning.bytes", "Bytes in the messages between agents", broker, Tally::bytes);
        return this;
    }

    public ProcessMonitor watch(Manager manager) {
        part("manager", manager::isConnected);
        part("store", () -> manager.storeTrouble().isEmpty());
        reason = () -> manager.storeTrouble().or(manager::brokerTrouble);
        gauge("baton.standby", STANDBY, () -> 0);
        for (Activity activity : Activity.values()) {
            Supplier<Number> agents = () -> manager.overview().getAgents().stream()
                    .filter(agent -> agent.getActivity() == activity)
                    .count();
            gauge("baton.agents", "Agents that the manager knows", agents, "state", Words.name(activity));
        }
        for (Stage stage : Stage.values()) {
            gauge(
                    "baton.tasks",
                    "Open tasks, and those in the history",
                    () -> tasks(manager, stage).size(),
                    "stage",
                    Words.name(stage));
        }
        gauge("baton.longest.wait.seconds", "Age of the oldest waiting task", () -> longestWait(manager));
        return this;
    }

    /** For a manager that waits for its turn. */
    public ProcessMonitor watchStandby() {
        standby = true;
        gauge("baton.standby", STANDBY, () -> 1);
        return this;
    }

    public ProcessMonitor watch(StandaloneAgent agent) {
        part("agent", agent::isConnected);
        return this;
    }

    /** Whether each part of this process is at work. A manager or an agent is while it has a broker. */
    public Map<String, Boolean> health() {
        Map<String, Boolean> health = new LinkedHashMap<>();
        parts.forEach((name, up) -> health.put(name, up.getAsBoolean()));
        return health;
    }

    /** Why a part is down, where there is more to say than that it has no broker. */
    Optional<String> reason() {
        return reason.get();
    }

    boolean isStandby() {
        return standby;
    }

    /** In Prometheus's text format. */
    public String metrics() {
        return registry.scrape();
    }

    private void part(String name, BooleanSupplier up) {
        parts.put(name, up);
        gauge("baton.up", "1 while this part is healthy", () -> up.getAsBoolean() ? 1 : 0, "part", name);
    }

    private void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder(name, value).description(description).tags(tags).register(registry);
    }

    private void count(String name, String description, StandaloneBroker broker, ToLongFunction<Tally> measure) {
        FunctionCounter.builder(name, broker, watched -> (double) measure.applyAsLong(watched.traffic()))
                .description(description)
                .register(registry);
    }

    private static List<TaskStatus> tasks(Manager manager, Stage stage) {
        return manager.overview().getTasks().stream()
                .filter(task -> task.getStage() == stage)
                .toList();
    }

    private static double longestWait(Manager manager) {
        return tasks(manager, Stage.WAITING).stream()
                .mapToDouble(task -> (System.currentTimeMillis() - task.getAccepted()) / MILLIS_PER_SECOND)
                .max()
                .orElse(0);
    }
}
