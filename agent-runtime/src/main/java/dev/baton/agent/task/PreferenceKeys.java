package dev.baton.agent.task;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.agent.sharing.PrivateNames;
import dev.baton.agent.sharing.Variable;
import dev.baton.agent.sharing.Visibility;
import java.util.List;

/** Lets agents find out which preferences they have in common, so that the metric counts each once. */
public final class PreferenceKeys {
    private PreferenceKeys() {}

    /** The keys of those that name nothing but what every peer has. */
    public static List<Long> publicOnes(Role role, Visibility visibility) {
        return role.extensions().preferences().stream()
                .filter(preference -> isPublic(new Conjunct(role, preference.formula()), visibility))
                .map(preference -> of(role, preference))
                .toList();
    }

    static long of(Role role, Preference preference) {
        return new Conjunct(role, preference.formula()).fingerprint()
                + preference.name().hashCode();
    }

    static boolean isPublic(Conjunct conjunct, Visibility visibility) {
        return visibility.sharing() instanceof PrivateNames
                ? !conjunct.namesSecret()
                : Formulas.atoms(conjunct.formula())
                        .allMatch(atom -> visibility
                                .sharing()
                                .audienceOf(new Variable(atom.symbol(), atom.arguments()), atom.value())
                                .equals(visibility.roster().peers()));
    }
}
