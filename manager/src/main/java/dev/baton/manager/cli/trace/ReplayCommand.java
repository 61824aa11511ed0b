package dev.baton.manager.cli.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.Port;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.TextOrJson;
import dev.baton.manager.cli.common.UsageException;
import dev.baton.manager.network.client.BrokerReplay;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.replay.ManualPace;
import dev.baton.manager.trace.replay.Pace;
import dev.baton.manager.trace.replay.RecordedPace;
import dev.baton.manager.trace.replay.ReplayReport;
import dev.baton.manager.trace.replay.Verifier;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        customSynopsis = {"baton replay [OPTIONS] FILE", "       baton replay FILE --verify TASK"},
        description =
                "Plays a trace back, in the terminal, in a browser or onto a broker, or checks it against fresh agents.",
        footer = {
            "  baton replay run.trace --speed 0.1",
            "  baton replay run.trace --web",
            "  baton replay run.trace --broker tcp://127.0.0.1:61616",
            "  baton replay run.trace --verify scenarios/transport-example",
            "  baton replay run.trace --verify --agent Store warehouse.pddl store.pddl"
        })
public final class ReplayCommand implements Job {
    @Option(
            names = "--verify",
            description = "Feeds the messages to fresh agents, which must say the same again. TASK may be one owner's"
                    + " files alone. A divergence gives exit status 1.")
    boolean verify;

    @Option(
            names = "--speed",
            paramLabel = "X",
            converter = OptionValues.Speed.class,
            description = "1, the default, is the pace of the run, 0.1 a tenth of it, and max has no pauses.")
    @Nullable
    Double speed;

    @Option(names = "--step", description = "Waits for Enter before each message.")
    boolean step;

    @Option(names = "--web", description = "Opens it in the console, until Ctrl-C. It needs no network.")
    boolean web;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            converter = Port.class,
            description = "With --web: where to serve; any free port by default.")
    @Nullable
    Integer port;

    @Option(names = "--view", paramLabel = "AGENT", description = "Only what this agent sent or received.")
    @Nullable
    String view;

    @Mixin
    MessageOptions messages = new MessageOptions();

    @Option(
            names = "--keep",
            paramLabel = "SECONDS",
            converter = OptionValues.Seconds.class,
            description = "With --broker: how long the queues stay after the last message.")
    @Nullable
    Duration keep;

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Invocation invocation) {
        Path file = task.takeTrace();
        boolean steered = speed != null || step || view != null || messages.selects() || broker.isGiven();
        if (verify && steered) {
            throw new UsageException("--verify checks every message at once, and takes no speed, filter or broker");
        }
        if (!verify && task.isGiven()) {
            throw new UsageException("give one trace; a task goes with --verify");
        }
        if (keep != null && !broker.isGiven()) {
            throw new UsageException("--keep needs --broker URL");
        }
        if (web && (verify || steered)) {
            throw new UsageException("--web has its own controls, and takes no option but --port");
        }
        if (port != null && !web) {
            throw new UsageException("--port needs --web");
        }
        if (web) {
            return WebReplay.serve(file, port == null ? 0 : port, invocation.terminal());
        }
        try (TraceReader trace = TraceReader.open(file)) {
            if (verify) {
                return verify(trace, invocation.terminal());
            }
            Function<TraceMessage, Optional<String>> printer = messages.printer(trace, view);
            if (broker.isGiven()) {
                playOntoBroker(trace, printer, invocation.terminal());
            } else {
                play(trace, printer, invocation.terminal(), message -> {});
            }
            return ExitStatus.SUCCESS;
        }
    }

    private int verify(TraceReader trace, Terminal terminal) {
        Verifier.Verdict verdict =
                Verifier.verify(trace, TracedTask.of(task, trace.header()).agents());
        if (verdict.divergence().isEmpty()) {
            TraceCommand.warnIfCutShort(trace, terminal);
            if (verdict.messages() == 0) {
                throw new InputException(trace.path() + ": error: nothing to verify: it has no message from "
                        + String.join(", ", verdict.agents()));
            }
        }
        ReplayReport report = new ReplayReport(verdict, trace.header(), trace.hasCurrentLayout());
        terminal.result(messages.format == TextOrJson.JSON ? report.json() : report.text());
        return verdict.divergence().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAULT;
    }

    private void playOntoBroker(
            TraceReader trace, Function<TraceMessage, Optional<String>> printer, Terminal terminal) {
        BrokerReplay replay =
                new BrokerReplay(broker.forManager(), trace.header().roster());
        Shutdown shutdown = Shutdown.guarding(replay);
        try (shutdown) {
            replay.open();
            terminal.notice("Replaying as task " + replay.task() + ", on the topic " + replay.topic() + ".");
            play(trace, printer, terminal, replay::send);
            terminal.notice("Sent " + Words.count(replay.sent(), "message")
                    + replay.counted()
                            .map(tally -> "; the broker counted " + Words.count(tally.messages(), "message") + " and "
                                    + Words.count(tally.deliveries(), "delivery", "deliveries"))
                            .orElse("")
                    + ".");
            if (keep != null) {
                RecordedPace.sleep(keep.toNanos());
            }
        }
    }

    private void play(
            TraceReader trace,
            Function<TraceMessage, Optional<String>> printer,
            Terminal terminal,
            Consumer<TraceMessage> sink) {
        Pace pace = pace(terminal);
        boolean toTheEnd = trace.forEachWhile(message -> {
            Optional<String> text = printer.apply(message);
            if (text.isEmpty()) {
                return true;
            }
            if (!pace.await(message)) {
                return false;
            }
            sink.accept(message);
            terminal.result(text.get());
            return !terminal.lostOutput();
        });
        if (toTheEnd) {
            TraceCommand.warnIfCutShort(trace, terminal);
        }
    }

    private Pace pace(Terminal terminal) {
        Pace timed = new RecordedPace(speed == null ? 1 : speed);
        return step
                ? new ManualPace(new BufferedReader(new InputStreamReader(System.in, UTF_8)), terminal::notice, timed)
                : timed;
    }
}
