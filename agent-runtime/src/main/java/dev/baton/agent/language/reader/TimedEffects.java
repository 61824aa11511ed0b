package dev.baton.agent.language.reader;

import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The effects of a durative action, at its start and at its end. */
final class TimedEffects {
    private final Declarations context;
    private final Map<Setting, EffectReader> starts = new LinkedHashMap<>();
    private final Map<Setting, EffectReader> ends = new LinkedHashMap<>();

    /** The quantifiers and conditions around an {@code (at start ...)} or {@code (at end ...)}. */
    private record Setting(List<Parameter> variables, List<Formula> atStart, List<Formula> atEnd) {}

    TimedEffects(Declarations context) {
        this.context = context;
    }

    void read(Node node, VariableScope scope) {
        read(node, scope, new Setting(List.of(), List.of(), List.of()));
    }

    List<Effect> atStart() {
        return starts.values().stream()
                .flatMap(reader -> reader.effects().stream())
                .toList();
    }

    List<Span.EndEffect> atEnd() {
        List<Span.EndEffect> effects = new ArrayList<>();
        ends.forEach((setting, reader) -> reader.effects()
                .forEach(effect -> effects.add(new Span.EndEffect(Formulas.and(setting.atStart()), effect))));
        return List.copyOf(effects);
    }

    private void read(Node node, VariableScope scope, Setting setting) {
        Group group = node.asList("an effect");
        switch (group.items().isEmpty() ? "and" : group.head()) {
            case "and" -> group.rest().forEach(part -> context.diagnostics().attempt(() -> read(part, scope, setting)));
            case "forall" -> {
                VariableScope.Binding binding = scope.bindQuantifier(group, context.objects());
                List<Parameter> variables = Lists.concat(setting.variables(), binding.variables());
                read(group.rest().get(1), binding.scope(), new Setting(variables, setting.atStart(), setting.atEnd()));
            }
            case "when" -> {
                List<Node> parts = group.operands(2, "`(when CONDITION EFFECT)`");
                TimedConditions conditions = TimedConditions.read(parts.get(0), scope, context);
                if (!conditions.at(Moment.THROUGHOUT).isEmpty()) {
                    throw UnsupportedFeatures.feature(parts.get(0), "`over all` conditions inside a `when`");
                }
                read(
                        parts.get(1),
                        scope,
                        new Setting(
                                setting.variables(),
                                Lists.concat(setting.atStart(), conditions.at(Moment.START)),
                                Lists.concat(setting.atEnd(), conditions.at(Moment.END))));
            }
            default -> timed(group, scope, setting);
        }
    }

    private void timed(Group group, VariableScope scope, Setting setting) {
        Moment moment = Moment.of(group, context)
                .filter(found -> found != Moment.THROUGHOUT)
                .orElseThrow(() -> group.error("a durative action says when each effect happens; put this inside"
                        + " `(at start ...)` or `(at end ...)`"));
        boolean atStart = moment == Moment.START;
        if (atStart && !setting.atEnd().isEmpty()) {
            throw group.error("an effect at the start cannot depend on a condition at the end");
        }
        List<Formula> conditions = atStart ? setting.atStart() : setting.atEnd();
        (atStart ? starts : ends)
                .computeIfAbsent(setting, unused -> new EffectReader(context, true, setting.variables(), conditions))
                .read(moment.body(group), scope);
    }
}
