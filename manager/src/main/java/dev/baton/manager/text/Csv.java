package dev.baton.manager.text;

import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with named columns. A cell that a spreadsheet would take for a formula is written with an apostrophe before
 * it, which reading takes off again.
 */
public record Csv(List<String> columns, List<List<String>> rows) {
    private static final Pattern FORMULA = Pattern.compile("'*+(?:\\s*[=+\\-@]|[\t\r])");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(?:\\.\\d+)?");

    public Csv {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /**
     * Reads a table whose first line names the columns.
     *
     * @param source the file's name, for errors
     * @throws InputException if this is no such table
     */
    public static Csv parse(String source, String text) {
        List<List<String>> lines = new ArrayList<>();
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setDelimiter(delimiter(text)).get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord line : parser) {
                if (line.stream().allMatch(String::isBlank)) {
                    continue;
                }
                if (!lines.isEmpty() && line.size() != lines.get(0).size()) {
                    throw new InputException(source + ":" + parser.getCurrentLineNumber() + ": error: expected "
                            + lines.get(0).size() + " cells, as in the first line, but found " + line.size());
                }
                lines.add(line.stream().map(Csv::unguarded).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(source + ": error: this is not CSV: a quoted cell does not end as it should");
        }
        if (lines.isEmpty()) {
            throw new InputException(source + ": error: expected a line that names the columns, but the file is empty");
        }
        return new Csv(lines.get(0), lines.subList(1, lines.size()));
    }

    public String text() {
        StringBuilder text = new StringBuilder(line(columns));
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    /** One row with its line feed, to append to a file. */
    public static String line(List<String> cells) {
        StringBuilder line = new StringBuilder();
        try {
            CSVFormat.DEFAULT
                    .builder()
                    .setRecordSeparator('\n')
                    .get()
                    .printRecord(line, cells.stream().map(Csv::guarded).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    /** Spreadsheets in much of the world save with semicolons, or with tabs. */
    private static char delimiter(String text) {
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return (char)
                ",;\t".chars().filter(c -> header.indexOf(c) >= 0).findFirst().orElse(',');
    }

    private static String guarded(String cell) {
        return needsGuard(cell) ? "'" + cell : cell;
    }

    private static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String cell) {
        return FORMULA.matcher(cell).lookingAt()
                && !NEGATIVE_NUMBER.matcher(cell).matches();
    }
}
