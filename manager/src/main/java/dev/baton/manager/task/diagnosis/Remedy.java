package dev.baton.manager.task.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Further sharing, as the entries of {@code :shared-data} that its owners would write. */
record Remedy(List<SharingProposal> offers) {
    /** One for each pattern, with all who are to be told. */
    List<String> entriesOf(AmendedRole owner) {
        Map<String, List<String>> audiences = new LinkedHashMap<>();
        offers.stream()
                .filter(offer -> offer.owner().equals(owner))
                .forEach(offer -> audiences
                        .computeIfAbsent(offer.pattern(), unused -> new ArrayList<>())
                        .add(offer.receiver().name()));
        return audiences.entrySet().stream()
                .map(entry -> entry.getKey() + " - " + audience(entry.getValue()))
                .toList();
    }

    boolean tells(String owner, String symbol, String receiver) {
        return offers.stream()
                .anyMatch(offer -> offer.owner().name().equals(owner)
                        && offer.symbol().equals(symbol)
                        && offer.receiver().name().equals(receiver));
    }

    /** A line for each entry. */
    List<String> lines() {
        return offers.stream()
                .map(SharingProposal::owner)
                .distinct()
                .flatMap(owner -> entriesOf(owner).stream()
                        .map(entry -> "  " + owner.name() + ", in "
                                + owner.files().problem().name() + ": " + entry))
                .toList();
    }

    String text() {
        return "More sharing would mend this. Add at the start of :shared-data:\n" + String.join("\n", lines())
                + "\nEvery goal is then within reach, though only search can show that there is a plan.";
    }

    private static String audience(List<String> names) {
        return names.size() == 1 ? names.get(0) : "(either " + String.join(" ", names) + ")";
    }
}
