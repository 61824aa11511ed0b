package dev.baton.manager.task.diagnosis;

import dev.baton.agent.diagnosis.AgentView;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A pattern of {@code :shared-data} by which one agent could tell another about a symbol that both declare. */
record SharingProposal(AmendedRole owner, String symbol, String pattern, AmendedRole receiver) {
    /** A longer set of objects is written as a variable. */
    private static final int MOST_OBJECTS_LISTED = 12;

    /** The pattern that covers all facts of a symbol. */
    static String everything(Symbol symbol) {
        return pattern(
                symbol,
                IntStream.range(0, slotCount(symbol))
                        .mapToObj(SharingProposal::variable)
                        .toList());
    }

    /** It covers the facts that both can name, which keeps the owner's own objects secret. Empty if there are none. */
    static Optional<SharingProposal> of(AmendedRole owner, String name, AmendedRole receiver) {
        Role role = owner.files().role();
        Role peer = receiver.files().role();
        Symbol symbol = Objects.requireNonNull(role.symbols().get(name));
        Symbol theirs = peer.symbols().get(name);
        if (theirs == null
                || !isShareable(role, name, symbol)
                || !isShareable(peer, name, theirs)
                || (theirs.kind() == Symbol.Kind.NUMBER) != (symbol.kind() == Symbol.Kind.NUMBER)
                || theirs.arity() != symbol.arity()
                || slotCount(theirs) != slotCount(symbol)
                || (AgentView.isIdentity(role, name) && AgentView.isIdentity(peer, name))) {
            return Optional.empty();
        }
        List<Set<String>> own = slots(owner.widestRule(name));
        List<Set<String>> known = slots(receiver.widestRule(name));
        List<String> slots = new ArrayList<>();
        for (int i = 0; i < slotCount(symbol); i++) {
            List<String> common =
                    own.get(i).stream().filter(known.get(i)::contains).toList();
            if (common.isEmpty()) {
                return Optional.empty();
            }
            boolean listed = common.size() < own.get(i).size() && common.size() <= MOST_OBJECTS_LISTED;
            slots.add(listed ? set(common, role) : variable(i));
        }
        return Optional.of(new SharingProposal(owner, name, pattern(symbol, slots), receiver));
    }

    /** Derived facts are never sent, and the numbers of a classical role are only costs. */
    private static boolean isShareable(Role role, String name, Symbol symbol) {
        return !role.derives(name) && (symbol.kind() != Symbol.Kind.NUMBER || !role.isClassical());
    }

    /** Its arguments, and a function's value. */
    private static int slotCount(Symbol symbol) {
        return symbol.arity() + (symbol.kind() == Symbol.Kind.FUNCTION ? 1 : 0);
    }

    private static List<Set<String>> slots(SharingRule rule) {
        List<Set<String>> slots = new ArrayList<>(rule.arguments());
        slots.add(rule.values());
        return slots;
    }

    private static String pattern(Symbol symbol, List<String> slots) {
        if (symbol.kind() == Symbol.Kind.PREDICATE || symbol.kind() == Symbol.Kind.NUMBER) {
            return list(symbol, slots);
        }
        String variable = list(symbol, slots.subList(0, slots.size() - 1));
        String value = slots.get(slots.size() - 1);
        return value.startsWith("?") ? variable : "(= " + variable + " " + value + ")";
    }

    private static String list(Symbol symbol, List<String> arguments) {
        return "(" + symbol.spelling() + (arguments.isEmpty() ? "" : " ") + String.join(" ", arguments) + ")";
    }

    private static String variable(int slot) {
        return "?x" + (slot + 1);
    }

    private static String set(List<String> objects, Role role) {
        String names = objects.stream()
                .map(role.objects()::get)
                .map(DeclaredObject::spelling)
                .collect(Collectors.joining(" "));
        return objects.size() == 1 ? names : "{" + names + "}";
    }
}
