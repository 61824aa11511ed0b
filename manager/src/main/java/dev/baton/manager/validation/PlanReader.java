package dev.baton.manager.validation;

import dev.baton.agent.language.InputException;
import dev.baton.agent.language.SourceFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a plan in the JSON of {@code baton solve}, or in the planning competitions' form: a step on each line. */
public final class PlanReader {
    private static final int EXCERPT_LENGTH = 100;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\uFEFF]++");
    /** {@code TIME: (action arg ...) [DURATION]}, once blanks are single spaces. */
    private static final Pattern STEP = Pattern.compile(
            "(?:(?<time>\\d{1,18}(?:\\.\\d{0,18})?) ?: ?)?\\((?<words>[^()]*+)\\) ?(?:\\[ ?[\\d.]++ ?])?");

    private PlanReader() {}

    /** Throws an {@link InputException} if the file is in neither form. */
    public static WrittenPlan read(SourceFile file) {
        return file.text().stripLeading().startsWith("{") ? JsonPlanReader.read(file) : readLines(file);
    }

    private static WrittenPlan readLines(SourceFile file) {
        List<WrittenPlan.Step> steps = new ArrayList<>();
        List<String> lines = file.text().lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            String uncommented = lines.get(number - 1).split(";", 2)[0];
            String line = BLANKS.matcher(uncommented).replaceAll(" ").strip();
            if (line.isEmpty()) {
                continue;
            }
            Matcher step = STEP.matcher(line);
            if (!step.matches() || step.group("words").isBlank()) {
                String excerpt = line.length() > EXCERPT_LENGTH ? line.substring(0, EXCERPT_LENGTH) + "..." : line;
                throw fault(
                        file,
                        number,
                        "expected one step, such as `0: (drive truck here there)`, but found `" + excerpt
                                + "`; a comment starts with `;`");
            }
            BigDecimal time = step.group("time") == null ? null : new BigDecimal(step.group("time"));
            if (!steps.isEmpty() && (time == null) != (steps.get(0).time() == null)) {
                throw fault(file, number, "give a time to every step or to none");
            }
            List<String> words = List.of(step.group("words").strip().split(" ", -1));
            steps.add(new WrittenPlan.Step("line " + number, time, null, words.get(0), words.subList(1, words.size())));
        }
        return WrittenPlan.inTimeOrder(steps);
    }

    static InputException fault(SourceFile file, int line, String problem) {
        return new InputException(file.name() + ":" + line + ": error: " + problem);
    }
}
