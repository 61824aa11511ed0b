package dev.baton.agent.task;

import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Role;

/** MA-PDDL's policy: a fact is private if its predicate or one of its objects is, and otherwise public. */
public final class PrivateNames implements Sharing {
    /** Sets a peer's public name apart from a private one that is spelt the same. No name in a file has a space. */
    private static final String FOREIGN = "peer's ";

    private final Role role;
    private final Roster roster;

    public PrivateNames(Role role, Roster roster) {
        this.role = role;
        this.roster = roster;
    }

    @Override
    public Agents linkedTo(Variable variable) {
        boolean secret = role.keepsSecret(variable.symbol())
                || variable.arguments().stream().anyMatch(this::isSecretObject);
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
        String symbol = heard.variable().symbol();
        String value = heard.value();
        return new Fluent(
                new Variable(
                        role.keepsSecret(symbol) ? FOREIGN + symbol : symbol,
                        heard.variable().arguments().stream()
                                .map(this::localObject)
                                .toList()),
                value == null ? null : localObject(value),
                heard.negated());
    }

    private String localObject(String name) {
        return isSecretObject(name) ? FOREIGN + name : name;
    }

    private boolean isSecretObject(String name) {
        DeclaredObject object = role.objects().get(name);
        return object != null && object.secret();
    }
}
