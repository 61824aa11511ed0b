package dev.baton.manager.task.split;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.reader.Ownership;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Word;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Says whose secret each object and fact of an unfactored task is. Agents are named in lower case. */
final class SecretOwners {
    private final Ownership ownership;

    /** Reports private things that would belong to no agent, or to several. */
    SecretOwners(Ownership ownership, Set<String> agents, Diagnostics diagnostics) {
        this.ownership = ownership;
        for (Word owner : ownership.objects().values()) {
            if (!agents.contains(owner.text())) {
                diagnostics.report(owner.error(owner.quoted()
                        + " owns private objects but is no agent: no action has its type after `:agent`"));
            }
        }
        ownership.objects().forEach((object, owner) -> {
            if (agents.contains(object) && !owner.is(object)) {
                diagnostics.report(owner.error("the agent `" + object + "` is private to " + owner.quoted()
                        + ", and so could not name itself; make it public or its own"));
            }
        });
        for (Ownership.PrivateSymbol symbol : ownership.symbols().values()) {
            if (symbol.position().isEmpty() && symbol.owners().size() != 1) {
                diagnostics.report(symbol.name()
                        .error("no parameter of " + symbol.name().quoted()
                                + " says which agent its facts are private to; add one for the agent"));
            }
        }
    }

    Optional<String> ownerOfObject(String object) {
        return Optional.ofNullable(ownership.objects().get(object)).map(Word::text);
    }

    boolean maySee(String agent, String object) {
        return ownerOfObject(object).map(agent::equals).orElse(true);
    }

    /** For an atom of a private symbol, the object or variable that names its owner. */
    Optional<String> ownerTerm(Atom atom) {
        return Optional.ofNullable(ownership.symbols().get(atom.symbol()))
                .map(symbol -> symbol.position().isPresent()
                        ? atom.arguments().get(symbol.position().getAsInt())
                        : symbol.owners().iterator().next());
    }

    /** Those whose secrets a ground atom holds: none if it is public, and several if no one may see it. */
    Set<String> owners(Atom atom) {
        Set<String> owners = new TreeSet<>();
        ownerTerm(atom).ifPresent(owners::add);
        atom.arguments().forEach(object -> ownerOfObject(object).ifPresent(owners::add));
        ownerOfObject(atom.value()).ifPresent(owners::add);
        return owners;
    }

    /** Those whose secrets any of the facts holds. */
    Set<String> owners(FactPattern facts) {
        Set<String> owners = new TreeSet<>();
        ownerTerm(facts.atom()).ifPresent(term -> owners.addAll(facts.range(term)));
        facts.atom()
                .terms()
                .flatMap(term -> facts.range(term).stream())
                .forEach(object -> ownerOfObject(object).ifPresent(owners::add));
        return owners;
    }

    boolean maySee(String agent, Atom atom) {
        return owners(atom).stream().allMatch(agent::equals);
    }
}
