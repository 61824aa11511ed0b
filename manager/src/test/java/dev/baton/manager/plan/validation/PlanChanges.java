package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small random changes to a plan in the competitions' form. Some break it, and some leave it valid. */
final class PlanChanges {
    private static final List<BigDecimal> SHIFTS = Stream.of("0.0005", "0.001", "0.002", "0.01", "0.5", "1", "3")
            .map(BigDecimal::new)
            .toList();

    private static final List<BigDecimal> STRETCHES = Stream.of("0.00025", "0.001", "0.00175", "0.01", "0.5", "2")
            .map(BigDecimal::new)
            .toList();

    private record Line(BigDecimal start, String action, List<String> arguments, Optional<BigDecimal> duration) {
        Line at(BigDecimal other) {
            return new Line(other.max(BigDecimal.ZERO), action, arguments, duration);
        }

        String text() {
            return start.toPlainString() + ": (" + Words.call(action, arguments) + ")"
                    + duration.map(length -> " [" + length.toPlainString() + "]")
                            .orElse("") + "\n";
        }
    }

    private final List<Line> plan;
    private final Role role;
    private final Random random;

    PlanChanges(WrittenPlan plan, Role role, Random random) {
        this.role = role;
        this.random = random;
        this.plan = plan.steps().stream()
                .map(step -> new Line(
                        Objects.requireNonNull(step.start()),
                        Word.fold(step.action()),
                        step.arguments().stream().map(Word::fold).toList(),
                        Optional.ofNullable(step.duration())
                                .filter(unused ->
                                        schema(Word.fold(step.action())).span().isPresent())))
                .toList();
    }

    /** The plan with one or two changes. */
    String next() {
        List<Line> lines = new ArrayList<>(plan);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            change(lines, random.nextInt(lines.size()));
        }
        return lines.stream()
                .sorted(Comparator.comparing(Line::start))
                .map(Line::text)
                .collect(Collectors.joining());
    }

    private void change(List<Line> lines, int place) {
        Line line = lines.get(place);
        int near = Math.max(0, Math.min(lines.size() - 1, place + random.nextInt(7) - 3));
        Line other = lines.get(near);
        BigDecimal shift = signed(SHIFTS);
        switch (random.nextInt(8)) {
            case 0 -> lines.set(place, line.at(line.start().add(shift)));
            case 1 ->
                lines.replaceAll(later -> later.start().compareTo(line.start()) >= 0
                        ? later.at(later.start().add(shift))
                        : later);
            case 2 -> lines.set(place, line.at(other.start()));
            case 3 ->
                lines.set(place, line.at(other.start().add(other.duration().orElse(BigDecimal.ONE))));
            case 4 -> {
                lines.set(place, line.at(other.start()));
                lines.set(near, other.at(line.start()));
            }
            case 5 ->
                lines.set(
                        place,
                        new Line(
                                line.start(),
                                line.action(),
                                line.arguments(),
                                line.duration()
                                        .map(length ->
                                                length.add(signed(STRETCHES)).abs())));
            case 6 -> lines.set(place, new Line(line.start(), line.action(), withOtherArgument(line), line.duration()));
            default -> {
                if (random.nextBoolean() && lines.size() > 1) {
                    lines.remove(place);
                } else {
                    lines.add(line.at(other.start().add(shift)));
                }
            }
        }
    }

    private List<String> withOtherArgument(Line line) {
        List<String> arguments = new ArrayList<>(line.arguments());
        if (!arguments.isEmpty()) {
            int place = random.nextInt(arguments.size());
            arguments.set(
                    place, pick(schema(line.action()).parameters().get(place).objects()));
        }
        return arguments;
    }

    private Action schema(String name) {
        return role.actions().stream()
                .filter(action -> Word.fold(action.name()).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private BigDecimal signed(List<BigDecimal> amounts) {
        return random.nextBoolean() ? pick(amounts) : pick(amounts).negate();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
