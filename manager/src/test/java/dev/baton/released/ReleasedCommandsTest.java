package dev.baton.released;

import static dev.baton.manager.cli.Run.baton;
import static dev.baton.released.Released.FOLDER;
import static dev.baton.released.Released.POST;
import static dev.baton.released.Released.TEA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The released commands keep their options, exit statuses and JSON. {@link ReleasedNetworkTest} has a network's. */
class ReleasedCommandsTest {
    private static final Pattern VARIABLE = Pattern.compile("(?<=env:)\\w+");

    private final Surface surface = new Surface();

    @TempDir
    Path folder;

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        describe(Run.parser().getCommandSpec());

        surface.assertKeepsReleased("options.txt");
    }

    @Test
    void everyOutcomeKeepsItsExitStatusAndJson() throws IOException {
        Path trace = folder.resolve("run.trace");
        Path secretive = Released.copy(POST, folder.resolve("secretive"));
        Path north = secretive.resolve("north.pddl");
        Files.writeString(north, Files.readString(north).replace("(at ?p - parcel)", "(at card)"));
        long longAgo = System.nanoTime() - Duration.ofHours(1).toNanos();

        addJson("solve", "solve", POST, "--trace", trace);
        addJson("solve --view", "solve", POST, "--view", "bob");
        addJson("solve, unsolvable", "solve", TEA.resolve("kitchen.pddl"), TEA.resolve("sweet.pddl"));
        addJson("solve, bad input", "solve", folder.resolve("absent"));
        addJson("solve, out of time", Run.startedAt(longAgo, "solve", POST, "--format", "json"));
        addJson("graph", "graph", POST);
        addJson("graph, goal out of reach", "graph", TEA.resolve("kitchen.pddl"), TEA.resolve("sweet.pddl"));
        addJson("trace stats", "trace", "stats", trace);
        addJson("trace audit", "trace", "audit", trace, POST);
        addJson("trace audit, leak", "trace", "audit", trace, secretive);
        addJson("replay", "replay", FOLDER.resolve("traces/refine.trace"), "--speed", "max", "--type", "Call");
        addJson("replay --verify", "replay", trace, "--verify", POST);
        addJson("replay --verify, diverged", "replay", trace, "--verify", secretive);
        addStatus("check", baton("check", POST));
        addStatus("validate", baton("validate", "--plan", Files.writeString(folder.resolve("good"), "(boil)"), TEA));
        addStatus(
                "validate, invalid",
                baton("validate", "--plan", Files.writeString(folder.resolve("bad"), "(stir)"), TEA));
        addStatus("bad usage", baton("solve", "--no-such-option"));
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            addStatus(
                    "broker, port taken",
                    baton("broker", "--port", 0, "--http-port", taken.getLocalPort(), "--home", folder));
        }

        surface.assertKeepsReleased("commands.txt");
    }

    @Test
    void aReaderThatLeavesEarlyGivesStatus141() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("Broken pipe");
            }
        };

        assertThat(Run.status(closed, OutputStream.nullOutputStream(), 0, "--help"))
                .isEqualTo(141);
    }

    private void describe(CommandSpec command) {
        String heading = command.qualifiedName();
        List<String> required = command.options().stream()
                .filter(OptionSpec::required)
                .map(OptionSpec::longestName)
                .sorted()
                .toList();
        surface.add(heading, "requires " + (required.isEmpty() ? "no option" : String.join(" ", required)));
        command.positionalParameters()
                .forEach(words -> surface.add(heading, "takes " + words.arity() + " at position " + words.index()));
        for (OptionSpec option : command.options()) {
            for (String name : option.hidden() ? new String[0] : option.names()) {
                traits(option).forEach(trait -> surface.add(heading, name + " " + trait));
            }
        }
        command.subcommands().values().forEach(subcommand -> describe(subcommand.getCommandSpec()));
    }

    private static Stream<String> traits(ArgSpec option) {
        Object[] choices = option.type().isEnum() ? option.type().getEnumConstants() : new Object[0];
        return Stream.of(
                        Stream.of("takes " + option.arity()),
                        Stream.of("may be repeated").filter(unused -> option.isMultiValue()),
                        Stream.of("splits at " + option.splitRegex())
                                .filter(unused -> !option.splitRegex().isEmpty()),
                        Stream.of(choices)
                                .map(choice -> "may be " + choice.toString().toLowerCase(Locale.ROOT)),
                        VARIABLE.matcher(defaultAsWritten(option))
                                .results()
                                .map(variable -> "defaults to $" + variable.group()))
                .flatMap(traits -> traits);
    }

    private static String defaultAsWritten(ArgSpec option) {
        option.command().interpolateVariables(false);
        String written = String.valueOf(option.defaultValue());
        option.command().interpolateVariables(true);
        return written;
    }

    private void addJson(String heading, Object... args) {
        addJson(
                heading,
                baton(Stream.concat(Stream.of(args), Stream.of("--format", "json"))
                        .toArray()));
    }

    private void addJson(String heading, Run run) {
        addStatus(heading, run);
        surface.addFields(heading, Released.values(run.out()));
    }

    private void addStatus(String heading, Run run) {
        surface.add(heading, "exit status " + run.status());
    }
}
