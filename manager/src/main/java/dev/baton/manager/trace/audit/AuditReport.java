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
public record AuditReport(AuditResult audit, List<String> roster, boolean complete) {
    private static final int SYMBOLS_SHOWN = 6;

    /** What each agent was told, if wanted with every fact, and then the leaks and the verdict. */
    public String text(boolean withFacts) {
        List<String> lines = new ArrayList<>();
        String receiver = "";
        for (AuditResult.Told told : audit.told()) {
            if (!told.receiver().equals(receiver)) {
                receiver = told.receiver();
                lines.add(receiver + " was told");
            }
            lines.add("  by " + told.sender() + ": " + summary(told));
            if (withFacts) {
                told.facts().forEach(fact -> lines.add("      " + fact.text()));
                told.numbers().forEach(number -> lines.add("      amounts of " + number));
                told.times().forEach(variable -> lines.add("      times of " + variable));
            }
        }
        if (!lines.isEmpty()) {
            lines.add("");
        }
        audit.leaks().forEach(leak -> lines.add(line(leak)));
        return lines.stream().map(line -> Printable.line(line) + "\n").collect(Collectors.joining()) + verdict();
    }

    public String json() {
        return Json.object(json -> {
            json.put("status", audit.leakCount() == 0 ? "passed" : "leaked");
            json.put("audited", audit.audited());
            json.put("complete", complete);
            json.put("messages", audit.messages());
            json.put("leakCount", audit.leakCount());
            json.putObjects("leaks", audit.leaks(), leak -> {
                json.put("seq", leak.seq()).put("round", leak.round());
                json.put("from", leak.from()).put("to", leak.to());
                json.put("what", leak.what()).put("why", leak.why());
            });
            json.putObjects("told", audit.told(), told -> {
                json.put("to", told.receiver()).put("from", told.sender());
                json.put("facts", told.facts().stream().map(Fact::text).toList());
                json.put("passedOn", told.passedOn()).put("rulesAndLinks", told.scopes());
                json.put("numbers", told.numbers()).put("times", told.times());
            });
        });
    }

    private static String summary(AuditResult.Told told) {
        List<Fact> clear = told.facts().stream()
                .filter(fact -> fact.value() != null && !fact.isWhole())
                .toList();
        long hidden = told.facts().stream()
                .filter(fact -> fact.value() == null)
                .map(fact -> List.of(fact.symbol(), fact.arguments()))
                .distinct()
                .count();
        List<String> parts = new ArrayList<>();
        List<String> symbols = clear.stream().map(Fact::symbol).distinct().toList();
        String about = clear.isEmpty() ? "" : " about " + Words.some(symbols, SYMBOLS_SHOWN);
        parts.add(Words.count(clear.size(), "fact") + about);
        if (told.passedOn() > 0) {
            parts.add(told.passedOn() + " of them passed on from others");
        }
        if (hidden > 0) {
            parts.add("hidden values of " + Words.count(hidden, "variable"));
        }
        if (!told.numbers().isEmpty()) {
            parts.add("amounts of " + Words.some(told.numbers(), SYMBOLS_SHOWN));
        }
        if (!told.times().isEmpty()) {
            parts.add("times of " + Words.some(told.times(), SYMBOLS_SHOWN));
        }
        if (told.scopes() > 0) {
            parts.add(Words.count(told.scopes(), "sharing rule or link", "sharing rules and links"));
        }
        return String.join("; ", parts);
    }

    private static String line(Leak leak) {
        return "LEAK in round " + leak.round() + ", message " + leak.seq() + ": " + leak.from() + " told "
                + String.join(", ", leak.to()) + " " + leak.what() + "; " + leak.why();
    }

    private String verdict() {
        String checked = Words.count(audit.messages(), "message") + " from " + String.join(", ", audit.audited());
        String others = roster.stream()
                .filter(agent -> !audit.audited().contains(agent))
                .collect(Collectors.joining(", "));
        long unlisted = audit.leakCount() - audit.leaks().size();
        String result = audit.leakCount() == 0
                ? "Passed: " + checked + " told no more than the files allow."
                : "Failed: " + Words.count(audit.leakCount(), "leak") + " in " + checked
                        + (unlisted == 0 ? "." : ", of which " + unlisted + " are not listed.");
        return result + "\n" + (others.isEmpty() ? "" : "Not audited: " + others + ".\n");
    }
}
