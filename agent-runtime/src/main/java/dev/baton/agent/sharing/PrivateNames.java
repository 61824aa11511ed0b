package dev.baton.agent.sharing;

import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Role;
import java.util.Set;
import java.util.function.UnaryOperator;

/** MA-PDDL's policy: a fact is private if its predicate or one of its objects is, and otherwise public. */
public final class PrivateNames implements Sharing {
    /** Sets a peer's public name apart from a private one that is spelt the same. No name in a file has a space. */
    private static final String FOREIGN = "peer's ";

    private final Role role;
    private final Roster roster;
    private final Set<String> derived;

    public PrivateNames(Role role, Roster roster) {
        this.role = role;
        this.roster = roster;
        this.derived = role.derivedSymbols();
    }

    @Override
    public Agents linkedTo(Variable variable) {
        boolean secret =
                isOwn(variable.symbol()) || variable.arguments().stream().anyMatch(this::isSecretObject);
        return secret ? Agents.NONE : roster.peers();
    }

    @Override
    public Agents audienceOf(Variable variable, String value) {
        return isSecretObject(value) ? Agents.NONE : linkedTo(variable);
    }

    /** A peer hides only its private objects, and those are none of this agent's. */
    @Override
    public boolean wouldTell(int peer, Variable variable, String value) {
        return true;
    }

    @Override
    public Fluent localName(Fluent heard) {
        return renamed(heard, symbol -> isOwn(symbol) ? FOREIGN + symbol : symbol, this::localObject);
    }

    @Override
    public Fluent publicName(Fluent kept) {
        return renamed(kept, PrivateNames::unmarked, PrivateNames::unmarked);
    }

    private static Fluent renamed(Fluent fluent, UnaryOperator<String> symbols, UnaryOperator<String> objects) {
        Variable variable = fluent.variable();
        String value = fluent.value();
        return new Fluent(
                new Variable(
                        symbols.apply(variable.symbol()),
                        variable.arguments().stream().map(objects).toList()),
                value == null ? null : objects.apply(value),
                fluent.negated());
    }

    private static String unmarked(String name) {
        return name.startsWith(FOREIGN) ? name.substring(FOREIGN.length()) : name;
    }

    private boolean isOwn(String symbol) {
        return role.keepsSecret(symbol) || derived.contains(symbol);
    }

    private String localObject(String name) {
        return isSecretObject(name) ? FOREIGN + name : name;
    }

    private boolean isSecretObject(String name) {
        DeclaredObject object = role.objects().get(name);
        return object != null && object.secret();
    }
}
