package dev.baton.manager.plan.validation;

import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Whitespace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a plan in the JSON of {@code baton solve}, or in the planning competitions' form: a step on each line. */
public final class PlanReader {
    /** {@code TIME: (action arg ...) [DURATION]}, once blanks are single spaces. */
    private static final Pattern STEP = Pattern.compile(
            "(?:(?<time>\\d{1,18}(?:\\.\\d{0,18})?) ?: ?)?\\((?<words>[^()]*+)\\) ?(?:\\[ ?(?<duration>[\\d.]++) ?])?");

    private static final Pattern DURATION = Pattern.compile("\\d{1,18}(?:\\.\\d{0,40})?|\\.\\d{1,40}");

    private final SourceFile file;
    private final String text;
    private final List<WrittenPlan.Step> steps = new ArrayList<>();

    private PlanReader(SourceFile file) {
        this.file = file;
        this.text = file.text();
    }

    /** Throws an {@link InputException} if the file is in neither form. */
    public static WrittenPlan read(SourceFile file, Limits limits) {
        return file.text().startsWith("{", Whitespace.skip(file.text(), 0))
                ? JsonPlanReader.read(file, limits)
                : new PlanReader(file).readLines();
    }

    private WrittenPlan readLines() {
        Diagnostics diagnostics = new Diagnostics();
        int end = 0;
        int line = 1;
        for (int start = Whitespace.skip(text, 0); start < text.length(); start = Whitespace.skip(text, end)) {
            line += Whitespace.lineEnds(text, end, start);
            end = Whitespace.endOfLine(text, start);
            try {
                readLine(line, start, end);
            } catch (InputException error) {
                diagnostics.report(error);
            }
        }
        diagnostics.stopOnErrors();
        return WrittenPlan.inTimeOrder(steps);
    }

    private void readLine(int line, int start, int end) {
        String written = uncommented(start, end);
        if (written.isEmpty()) {
            return;
        }
        Matcher step = STEP.matcher(written);
        if (!step.matches() || step.group("words").isBlank()) {
            throw file.error(
                    start, "expected one step, such as `0: (drive truck here there)`; a comment starts with `;`");
        }
        BigDecimal time = step.group("time") == null ? null : new BigDecimal(step.group("time"));
        if (!steps.isEmpty() && (time == null) != (steps.get(0).time() == null)) {
            throw file.error(start, "give a time to every step or to none");
        }
        List<String> words = List.of(step.group("words").strip().split(" ", -1));
        String length = step.group("duration");
        BigDecimal duration = length != null && DURATION.matcher(length).matches() ? new BigDecimal(length) : null;
        steps.add(new WrittenPlan.Step(
                "line " + line, time, time, duration, null, words.get(0), words.subList(1, words.size())));
    }

    /** A line up to its comment, with single spaces for its blanks. */
    private String uncommented(int start, int end) {
        StringBuilder line = new StringBuilder();
        for (int i = start; i < end && text.charAt(i) != ';'; i++) {
            if (!Whitespace.isBlank(text.charAt(i))) {
                line.append(text.charAt(i));
            } else if (!Whitespace.isBlank(text.charAt(i - 1))) {
                line.append(' ');
            }
        }
        return line.toString().strip();
    }
}
