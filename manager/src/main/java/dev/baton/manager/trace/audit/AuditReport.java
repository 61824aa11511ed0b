package dev.baton.manager.trace.audit;

import dev.baton.manager.text.Json;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What {@code trace audit} prints.
 *
 * @param complete whether the trace has its end
 */
public record AuditReport(AuditResult findings, List<String> roster, boolean complete) {
    private static final int SYMBOLS_SHOWN = 6;

    /** What each agent was told, if wanted with every fact, and then the leaks and the verdict. */
    public String text(boolean withFacts) {
        StringBuilder text = new StringBuilder();
        String receiver = "";
        for (AuditResult.Told told : findings.told()) {
            if (!told.receiver().equals(receiver)) {
                receiver = told.receiver();
                text.append(Printable.line(receiver)).append(" was told\n");
            }
            text.append(Printable.line("  by " + told.sender() + ": " + summary(told)))
                    .append('\n');
            if (withFacts) {
                told.facts()
                        .forEach(fact -> text.append(Printable.line("      " + fact.text()))
                                .append('\n'));
            }
        }
        text.append(text.isEmpty() ? "" : "\n");
        findings.leaks().forEach(leak -> text.append(line(leak)).append('\n'));
        return text + verdict();
    }

    public String json() {
        return Json.object(json -> {
            json.writeStringField("status", findings.leakCount() == 0 ? "passed" : "leaked");
            Json.strings(json, "audited", findings.audited());
            json.writeBooleanField("complete", complete);
            json.writeNumberField("messages", findings.messages());
            json.writeNumberField("leakCount", findings.leakCount());
            json.writeArrayFieldStart("leaks");
            for (Leak leak : findings.leaks()) {
                json.writeStartObject();
                json.writeNumberField("seq", leak.seq());
                json.writeNumberField("round", leak.round());
                json.writeStringField("from", leak.from());
                Json.strings(json, "to", leak.to());
                json.writeStringField("what", leak.what());
                json.writeStringField("why", leak.why());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("told");
            for (AuditResult.Told told : findings.told()) {
                json.writeStartObject();
                json.writeStringField("to", told.receiver());
                json.writeStringField("from", told.sender());
                Json.strings(
                        json, "facts", told.facts().stream().map(Fact::text).toList());
                json.writeNumberField("passedOn", told.passedOn());
                json.writeNumberField("rulesAndLinks", told.scopes());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static String summary(AuditResult.Told told) {
        List<Fact> clear =
                told.facts().stream().filter(fact -> fact.value() != null).toList();
        long hidden = told.facts().stream()
                .filter(fact -> fact.value() == null)
                .map(fact -> List.of(fact.symbol(), fact.arguments()))
                .distinct()
                .count();
        List<String> parts = new ArrayList<>();
        parts.add(Words.count(clear.size(), "fact")
                + (clear.isEmpty()
                        ? ""
                        : " about "
                                + Words.some(
                                        clear.stream()
                                                .map(Fact::symbol)
                                                .distinct()
                                                .toList(),
                                        SYMBOLS_SHOWN)));
        if (told.passedOn() > 0) {
            parts.add(told.passedOn() + " of them passed on from others");
        }
        if (hidden > 0) {
            parts.add("hidden values of " + Words.count(hidden, "variable"));
        }
        if (told.scopes() > 0) {
            parts.add(Words.count(told.scopes(), "sharing rule or link", "sharing rules and links"));
        }
        return String.join("; ", parts);
    }

    private static String line(Leak leak) {
        return Printable.line("LEAK in round " + leak.round() + ", message " + leak.seq() + ": " + leak.from()
                + " told " + String.join(", ", leak.to()) + " " + leak.what() + "; " + leak.why());
    }

    private String verdict() {
        String checked = Words.count(findings.messages(), "message") + " from " + String.join(", ", findings.audited());
        String others = roster.stream()
                .filter(agent -> !findings.audited().contains(agent))
                .collect(Collectors.joining(", "));
        long unlisted = findings.leakCount() - findings.leaks().size();
        String result = findings.leakCount() == 0
                ? "Passed: " + checked + " told no more than the files allow."
                : "Failed: " + Words.count(findings.leakCount(), "leak") + " in " + checked
                        + (unlisted == 0 ? "." : ", of which " + unlisted + " are not listed.");
        return result + "\n" + (others.isEmpty() ? "" : "Not audited: " + others + ".\n");
    }
}
