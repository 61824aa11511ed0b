package dev.baton.manager.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text in aligned columns. */
public final class Table {
    /** A longer cell pushes the rest of its own row aside, and not every other row. */
    private static final int WIDEST_COLUMN = 44;

    private final List<List<String>> rows = new ArrayList<>();

    public void add(String... cells) {
        add(List.of(cells));
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(Printable::line).toList());
    }

    public String text(String indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                int width = width(row.get(column));
                widths[column] = Math.max(widths[column], width > WIDEST_COLUMN ? 0 : width);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(2 + Math.max(0, widths[column] - width(cell))));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** With the first row as its head, and all columns but the first aligned to the right. */
    public String markdown() {
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(row.stream().map(Table::inMarkdown).collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        lines.add(1, "| --- |" + " ---: |".repeat(rows.get(0).size() - 1) + "\n");
        return String.join("", lines);
    }

    private static String inMarkdown(String cell) {
        return cell.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
