package dev.baton.manager.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.broker.LockedFolder;
import dev.baton.manager.task.SuiteTask;
import dev.baton.manager.text.Csv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The CSV file of a run, which grows by a row as each task ends. Each row says how and on what it was measured, so that
 * a run that resumes it mixes in nothing else. A file of an earlier version is resumed in its own layout.
 */
public final class ResultsFile implements AutoCloseable {
    private record Version(String number, List<String> columns) {
        Version(String number, String heading) {
            this(number, List.of(heading.split(",", -1)));
        }

        String heading() {
            return String.join(",", columns);
        }
    }

    private static final Version FIRST =
            new Version("1", "task,status,seconds,actions,time_steps,cost,messages,reason,settings,checksum,version");
    private static final Version LATEST = new Version("2", FIRST.heading() + ",makespan,metric");

    /** From version 2 a row ends in numbers that may be cut short, so only its line feed shows that it is whole. */
    private static final Pattern WHOLE_ROW = Pattern.compile(",c\\p{XDigit}{8},1\\s*$");

    private static final String ADVICE = "; give --out another file";

    private final Path path;
    private final BenchSettings settings;
    private final FileChannel channel;
    private final Map<String, String> checksums = new HashMap<>();
    private Map<String, TaskRun> earlier = Map.of();
    private Version version = LATEST;

    private ResultsFile(Path path, BenchSettings settings) throws IOException {
        this.path = path;
        this.settings = settings;
        channel = FileChannel.open(path, CREATE, READ, WRITE);
    }

    /** Makes the file, or takes up an earlier run's. Any other file is refused and left as it is. */
    public static ResultsFile open(Path path, BenchSettings settings) {
        try {
            ResultsFile file = new ResultsFile(path, settings);
            try {
                file.takeUp();
                return file;
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(path + ": error: cannot write this file");
        }
    }

    /** What an earlier run found for a task. */
    public Optional<TaskRun> earlier(SuiteTask task) {
        TaskRun outcome = earlier.get(task.name());
        if (outcome != null && !task.checksum().equals(checksums.get(task.name()))) {
            throw refusal("its row for `" + task.name() + "` was measured on other files");
        }
        return Optional.ofNullable(outcome);
    }

    public void add(SuiteTask task, TaskRun outcome) {
        Map<String, String> cells = new HashMap<>(Map.of(
                "task",
                outcome.task(),
                "status",
                outcome.status(),
                "reason",
                outcome.reason(),
                "settings",
                settings.text(),
                "checksum",
                task.checksum(),
                "version",
                version.number()));
        outcome.measures().forEach((measure, value) -> cells.put(measure.column(), value.toPlainString()));
        List<String> row = version.columns().stream()
                .map(column -> cells.getOrDefault(column, ""))
                .toList();
        try {
            append(Csv.line(row));
        } catch (IOException e) {
            throw new InputException(path + ": error: cannot write this file: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void takeUp() throws IOException {
        if (!LockedFolder.tryLock(channel)) {
            throw refusal("another run is writing it");
        }
        // Opening the file a second time would give up the lock.
        String text = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
        if (text.isEmpty()) {
            append(Csv.line(version.columns()));
            return;
        }
        version = Stream.of(FIRST, LATEST)
                .filter(known -> text.lines().findFirst().equals(Optional.of(known.heading())))
                .findFirst()
                .orElseThrow(() -> refusal("it is not a file that `baton bench` wrote"));
        String whole = withoutTornRow(text);
        Csv.parse(path.toString(), whole).rows().forEach(this::admit);
        earlier = SuiteResults.read("", new SourceFile(path.toString(), whole)).byTask();
        if (whole.length() < text.length()) {
            channel.truncate(whole.getBytes(UTF_8).length);
        } else if (!text.endsWith("\n")) {
            append("\n");
        }
    }

    /** A full disk or a power cut can leave the start of a row. Its task is then measured again. */
    private static String withoutTornRow(String text) {
        int lastLine = text.lastIndexOf('\n') + 1;
        return lastLine == 0 || WHOLE_ROW.matcher(text.substring(lastLine)).find() ? text : text.substring(0, lastLine);
    }

    private void admit(List<String> row) {
        if (!row.get(version.columns().indexOf("version")).equals(version.number())) {
            throw refusal("another version of Baton wrote it");
        }
        String used = row.get(version.columns().indexOf("settings"));
        if (!used.equals(settings.text())) {
            throw refusal("it was measured with " + used + ", and not with " + settings.text());
        }
        checksums.put(row.get(0), row.get(version.columns().indexOf("checksum")));
    }

    private void append(String text) throws IOException {
        ByteBuffer bytes = UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private InputException refusal(String why) {
        return new InputException(path + ": error: cannot resume this file: " + why + ADVICE);
    }
}
