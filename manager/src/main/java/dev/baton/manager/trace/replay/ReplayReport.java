package dev.baton.manager.trace.replay;

import dev.baton.manager.text.Json;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Release;
import dev.baton.manager.trace.TraceHeader;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.output.Narrator.Telling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What {@code replay --verify} prints.
 *
 * @param sameLayout whether the trace's messages are laid out as this release's are
 */
public record ReplayReport(Verifier.Verdict verdict, TraceHeader trace, boolean sameLayout) {
    private static final int FACTS_SHOWN = 8;

    public String text() {
        return verdict.divergence().map(this::diverged).orElseGet(this::verified);
    }

    public String json() {
        return Json.object(json -> {
            json.put("status", verdict.divergence().isEmpty() ? "verified" : "diverged");
            json.put("agents", verdict.agents());
            json.put("messages", verdict.messages());
            json.put("otherRelease", isOtherRelease());
            verdict.divergence().ifPresent(divergence -> {
                TraceMessage recorded = divergence.recorded().message();
                json.put("seq", recorded.seq());
                json.put("round", recorded.round());
                json.put("agent", recorded.from());
                json.put("difference", details(divergence).text("").strip());
            });
        });
    }

    private String verified() {
        List<String> others = trace.roster().stream()
                .filter(agent -> !verdict.agents().contains(agent))
                .toList();
        return "Verified: " + String.join(", ", verdict.agents()) + " said the same again, in "
                + Words.count(verdict.messages(), "message") + ".\n"
                + (others.isEmpty() ? "" : "Not run: " + String.join(", ", others) + ".\n");
    }

    private String diverged(Divergence divergence) {
        TraceMessage recorded = divergence.recorded().message();
        return "Diverged in round " + recorded.round() + ", at message " + recorded.seq() + ", from " + recorded.from()
                + ":\n" + details(divergence).text("  ") + cause();
    }

    private static Table details(Divergence divergence) {
        Table table = new Table();
        table.add("recorded", divergence.recorded().sentence());
        if (divergence instanceof Divergence.Otherwise other) {
            table.add("now", other.fresh().sentence());
            onlyIn(other.recorded(), other.fresh()).ifPresent(facts -> table.add("only recorded", facts));
            onlyIn(other.fresh(), other.recorded()).ifPresent(facts -> table.add("only now", facts));
            other.difference()
                    .ifPresent(first -> table.add(
                            "difference", first.path() + " was " + first.recorded() + ", and is now " + first.fresh()));
        } else if (divergence instanceof Divergence.Failed failed) {
            table.add("now", "it cannot go on from what it was told: " + failed.reason());
        } else if (divergence instanceof Divergence.Silent) {
            table.add("now", "it waits for a message that the trace does not have");
        } else {
            table.add("now", "this release cannot read that message");
        }
        return table;
    }

    private String cause() {
        if (!isOtherRelease()) {
            return "Either the files differ from those of the recorded run, or the planner does.\n";
        }
        return "The trace is from another release of the planner: Baton " + Printable.line(trace.release())
                + (sameLayout ? "" : " with other messages") + ", where this is " + Release.current() + ".\n"
                + "Releases search differently, so the task may well be unchanged. Verify with the one that recorded it.\n";
    }

    private boolean isOtherRelease() {
        return !sameLayout || !trace.release().equals(Release.current());
    }

    private static Optional<String> onlyIn(Telling one, Telling other) {
        Set<Fact> others = other.content().facts().collect(Collectors.toSet());
        List<String> facts = one.content()
                .facts()
                .filter(fact -> !others.contains(fact))
                .distinct()
                .map(Fact::text)
                .toList();
        return Optional.of(Words.some(facts, FACTS_SHOWN)).filter(text -> !text.isEmpty());
    }
}
