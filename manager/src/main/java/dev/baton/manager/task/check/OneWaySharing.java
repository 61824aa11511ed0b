package dev.baton.manager.task.check;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.TaskWorld;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds variables that one agent shares with another that has them too, and does not share them back. */
final class OneWaySharing {
    private OneWaySharing() {}

    /** One warning for each agent and symbol. Numbers are left to {@link UntoldNumbers}. */
    static List<String> warnings(List<Role> roles) {
        List<String> warnings = new ArrayList<>();
        for (Role sender : roles) {
            for (String symbol : sender.symbols().keySet()) {
                Map<String, List<String>> examples = new LinkedHashMap<>();
                for (Role receiver : roles) {
                    if (!receiver.agent().equals(sender.agent())
                            && !sender.isNumber(symbol)
                            && receiver.symbols().containsKey(symbol)) {
                        unreturned(sender, receiver, symbol)
                                .ifPresent(arguments -> examples.put(receiver.agent(), arguments));
                    }
                }
                if (!examples.isEmpty()) {
                    warnings.add(warning(sender, symbol, examples));
                }
            }
        }
        return warnings;
    }

    private static String warning(Role sender, String symbol, Map<String, List<String>> examples) {
        List<String> arguments = examples.values().iterator().next();
        FormulaText notation = new FormulaText(sender);
        String what = arguments.isEmpty()
                ? notation.variable(symbol, arguments)
                : "variables such as " + notation.variable(symbol, arguments);
        return "warning: one-way sharing: " + sender.agent() + " shares " + what + " with "
                + String.join(", ", examples.keySet()) + ", but not the other way round. " + sender.agent()
                + " will learn that a step of those agents changes it, but not to what";
    }

    private static Optional<List<String>> unreturned(Role sender, Role receiver, String symbol) {
        List<SharingRule> returned = rules(receiver, sender, symbol);
        return rules(sender, receiver, symbol).stream()
                .flatMap(rule -> uncovered(rule, receiver, List.of(), returned).stream())
                .findFirst();
    }

    private static List<SharingRule> rules(Role sender, Role receiver, String symbol) {
        return sender.sharing().stream()
                .filter(rule -> rule.symbol().equals(symbol) && TaskWorld.reaches(rule, receiver))
                .toList();
    }

    /** Completes {@code chosen} to arguments that match {@code rule}, are known to the receiver, and escape covers. */
    private static Optional<List<String>> uncovered(
            SharingRule rule, Role receiver, List<String> chosen, List<SharingRule> covers) {
        int place = chosen.size();
        if (place == rule.arguments().size()) {
            return covers.isEmpty() ? Optional.of(chosen) : Optional.empty();
        }
        // Objects that the same covers match are alike here, so one of them stands for all.
        Set<List<Boolean>> tried = new HashSet<>();
        for (String object : rule.arguments().get(place)) {
            List<Boolean> matches =
                    covers.stream().map(cover -> matches(cover, place, object)).toList();
            if (receiver.objects().containsKey(object) && tried.add(matches)) {
                List<String> longer = new ArrayList<>(chosen);
                longer.add(object);
                List<SharingRule> left = covers.stream()
                        .filter(cover -> matches(cover, place, object))
                        .toList();
                Optional<List<String>> found = uncovered(rule, receiver, longer, left);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean matches(SharingRule rule, int place, String object) {
        return place < rule.arguments().size() && rule.arguments().get(place).contains(object);
    }
}
