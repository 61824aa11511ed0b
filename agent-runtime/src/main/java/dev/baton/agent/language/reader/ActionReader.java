package dev.baton.agent.language.reader;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Keywords;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SpellingHints;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a domain's actions for one agent, or for all the agents of an unfactored task. */
final class ActionReader {
    private static final List<String> PARTS = List.of(":agent", ":parameters", ":vars", ":precondition", ":effect");
    private static final List<String> DURATIVE_PARTS =
            List.of(":agent", ":parameters", ":vars", ":duration", ":condition", ":effect");

    private final Declarations context;
    private final String agent;
    private final Set<String> names = new HashSet<>();
    private final List<Action> actions = new ArrayList<>();

    private ActionReader(Declarations context, String agent) {
        this.context = context;
        this.agent = agent;
    }

    static List<Action> read(ParsedFile domain, String agent, Declarations context) {
        ActionReader reader = new ActionReader(context, agent);
        domain.sections(":action", ":durative-action")
                .forEach(section -> context.diagnostics().attempt(() -> reader.read(section)));
        return List.copyOf(reader.actions);
    }

    private void read(Group section) {
        if (section.rest().isEmpty()) {
            throw section.error("expected the action's name after `" + section.head() + "`");
        }
        Word name = section.rest().get(0).asWord("the action's name").asName("an action");
        if (!names.add(name.text())) {
            throw name.error("there is already an action " + name.quoted() + "; rename one of the two");
        }
        UnsupportedFeatures.refuseContinuous(section);
        Map<String, Group> parts = parts(section);
        Group actor = parts.get(":agent");
        if (actor == null && context.dialect() == Dialect.UNFACTORED) {
            throw name.error("in an unfactored task each action says who does it; add `:agent ?a - TYPE`");
        }
        List<TypedEntry> declared = Stream.of(":parameters", ":vars")
                .flatMap(keyword -> only(parts, keyword).stream())
                .flatMap(node -> TypedEntry.list(node.asList("the parameters").items()).stream())
                .toList();
        VariableScope.Binding binding = new VariableScope()
                .bind(actor == null ? declared : Lists.concat(actor(actor), declared), context.objects());
        Body body = isDurative(section) ? durative(name, parts, binding.scope()) : instant(parts, binding.scope());
        checkSize(body, parts, section);
        List<Parameter> parameters = new ArrayList<>(binding.variables());
        if (actor != null && context.dialect() != Dialect.UNFACTORED) {
            String self = self(actor);
            if (!parameters.get(0).objects().contains(self)) {
                return;
            }
            parameters.set(0, new Parameter(parameters.get(0).name(), List.of(self)));
        }
        actions.add(
                new Action(name.spelling(), List.copyOf(parameters), body.precondition(), body.effects(), body.span()));
    }

    private record Body(Formula precondition, List<Effect> effects, Optional<Span> span) {}

    private static boolean isDurative(Group section) {
        return section.head().equals(":durative-action");
    }

    private Body instant(Map<String, Group> parts, VariableScope scope) {
        Formula precondition = only(parts, ":precondition")
                .map(node -> new FormulaReader(context).read(node, scope))
                .orElseGet(() -> Formulas.and(List.of()));
        List<Effect> effects = only(parts, ":effect")
                .map(node -> EffectReader.read(node, scope, context))
                .orElse(List.of());
        return new Body(precondition, effects, Optional.empty());
    }

    private Body durative(Word name, Map<String, Group> parts, VariableScope scope) {
        if (scope.declares(ExpressionReader.DURATION)) {
            throw name.error("`?duration` is the duration of this action; give the parameter another name");
        }
        Node duration = only(parts, ":duration")
                .orElseThrow(() ->
                        name.error("a durative action says how long it takes; add `:duration (= ?duration NUMBER)`"));
        List<Span.Bound> bounds = TimedConditions.bounds(duration, scope, context);
        TimedConditions conditions = only(parts, ":condition")
                .map(node -> TimedConditions.read(node, scope, context))
                .orElseGet(TimedConditions::new);
        TimedEffects effects = new TimedEffects(context);
        only(parts, ":effect").ifPresent(node -> effects.read(node, scope));
        Span span = new Span(
                bounds,
                Formulas.and(conditions.at(Moment.THROUGHOUT)),
                Formulas.and(conditions.at(Moment.END)),
                effects.atEnd());
        return new Body(Formulas.and(conditions.at(Moment.START)), effects.atStart(), Optional.of(span));
    }

    private void checkSize(Body body, Map<String, Group> parts, Group section) {
        Node condition = parts.getOrDefault(isDurative(section) ? ":condition" : ":precondition", section);
        Node effect = parts.getOrDefault(":effect", section);
        FormulaSize conditions = new FormulaSize(context.limits());
        FormulaSize effects = new FormulaSize(context.limits());
        conditions.add(body.precondition(), condition);
        body.effects().forEach(start -> effects.add(start, effect));
        body.span().ifPresent(span -> {
            span.duration().forEach(bound -> conditions.add(bound.amount(), parts.getOrDefault(":duration", section)));
            conditions.add(span.invariant(), condition);
            conditions.add(span.endCondition(), condition);
            span.endEffects().forEach(end -> effects.add(end, effect));
        });
    }

    /** Each keyword of the action, grouped with what follows it. */
    private static Map<String, Group> parts(Group section) {
        Map<String, Group> parts = new HashMap<>();
        List<String> allowed = isDurative(section) ? DURATIVE_PARTS : PARTS;
        Group part = null;
        List<Node> items = section.items();
        for (int place = 2; place < items.size(); place++) {
            Node node = items.get(place);
            refuseMisspeltKeyword(
                    node, items.get(place - 1), place + 1 < items.size() ? items.get(place + 1) : node, allowed);
            if (node instanceof Word word && word.isKeyword()) {
                if (!allowed.contains(word.text())) {
                    throw unknownPart(word, allowed);
                }
                part = new Group(word.file(), word.offset(), false, new ArrayList<>());
                if (parts.put(word.text(), part) != null) {
                    throw word.error("this action already has " + word.quoted() + "; join the two");
                }
            }
            if (part == null) {
                throw node.error("expected `:parameters`, "
                        + (isDurative(section) ? "`:duration`, `:condition`" : "`:precondition`") + " or `:effect`");
            }
            part.items().add(node);
        }
        return parts;
    }

    private static InputException unknownPart(Word word, List<String> allowed) {
        if (PARTS.contains(word.text())) {
            return word.error("a durative action has `:condition` in place of " + word.quoted());
        }
        if (DURATIVE_PARTS.contains(word.text())) {
            return word.error(word.quoted()
                    + " is a part of a `:durative-action`; an `:action` has `:precondition`, and takes no time");
        }
        return word.error("unknown part of an action " + word.quoted() + SpellingHints.suggest(word.text(), allowed));
    }

    /** After a keyword or a {@code -}, a word such as {@code agent} or {@code effect} is a name like any other. */
    private static void refuseMisspeltKeyword(Node node, Node before, Node after, List<String> allowed) {
        boolean expectsName =
                before instanceof Word last && (last.isKeyword() || last.text().endsWith("-"));
        if (expectsName && !(node instanceof Word word && word.isKeyword())) {
            return;
        }
        String meant = Keywords.meantBy(node.is(":") ? after : node);
        UnsupportedFeatures.refuseKeyword(node, meant);
        if (allowed.contains(meant) && !node.is(meant)) {
            throw node.error(
                    "a part of an action starts with a colon, and has no bracket before it; write `" + meant + "`");
        }
    }

    private static Optional<Node> only(Map<String, Group> parts, String keyword) {
        Group part = parts.get(keyword);
        List<Node> nodes = part == null ? List.of() : part.rest();
        if (nodes.size() > 1) {
            throw nodes.get(1)
                    .error("`" + keyword + "` has ended before this; "
                            + (keyword.equals(":parameters") || keyword.equals(":vars")
                                    ? "list them all in one `(...)`"
                                    : "join its parts with `(and ...)`")
                            + ", or look for a spare `)`");
        }
        return nodes.stream().findFirst();
    }

    private static List<TypedEntry> actor(Group part) {
        List<Node> nodes = part.rest();
        List<TypedEntry> actor =
                TypedEntry.list(nodes.size() == 1 && nodes.get(0) instanceof Group list ? list.items() : nodes);
        if (actor.size() != 1) {
            throw part.error("expected one variable after `:agent`, as in `:agent ?a - TYPE`");
        }
        return actor;
    }

    private String self(Group actor) {
        String self = Word.fold(agent);
        if (!context.objects().declares(self)) {
            throw actor.error("`:agent` stands for the agent `" + agent
                    + "`, which is no object of its problem; declare it, or name the agent with --agent");
        }
        return self;
    }
}
