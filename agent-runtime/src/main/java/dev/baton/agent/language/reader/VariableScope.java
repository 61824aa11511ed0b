package dev.baton.agent.language.reader;

import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.SpellingHints;
import dev.baton.agent.language.syntax.TypedEntry;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables that can be named at one place. Within one action or goal, no two variables get the same name. */
final class VariableScope {
    private final Map<String, Parameter> visible;
    private final Set<String> taken;

    /** The scope at the start of an action or goal. */
    VariableScope() {
        this(Map.of(), new HashSet<>());
    }

    private VariableScope(Map<String, Parameter> visible, Set<String> taken) {
        this.visible = visible;
        this.taken = taken;
    }

    /** Variables, and the scope in which they can be named. */
    record Binding(List<Parameter> variables, VariableScope scope) {}

    Binding bind(List<TypedEntry> declarations, ObjectTable objects) {
        Map<String, Parameter> inner = new LinkedHashMap<>(visible);
        List<Parameter> variables = new ArrayList<>();
        Set<String> written = new HashSet<>();
        for (TypedEntry declaration : declarations) {
            Word name = declaration.variable();
            if (!written.add(name.text())) {
                throw name.error(name.quoted() + " is declared twice in this list; rename one of the two");
            }
            Parameter variable = fresh(name.text(), objects.ofWrittenTypes(declaration.types()));
            inner.put(name.text(), variable);
            variables.add(variable);
        }
        return new Binding(List.copyOf(variables), new VariableScope(inner, taken));
    }

    /** Binds the variables of {@code (forall (VARIABLES) BODY)} or {@code (exists (VARIABLES) BODY)}. */
    Binding bindQuantifier(Group quantifier, ObjectTable objects) {
        Node variables = quantifier
                .operands(2, "`(" + quantifier.head() + " (?x - TYPE) BODY)`")
                .get(0);
        return bind(TypedEntry.list(variables.asList("a list of variables").items()), objects);
    }

    /** A variable whose name is new, and as near to {@code name} as that allows. */
    Parameter fresh(String name, Set<String> objects) {
        String unique = name;
        for (int n = taken.size(); !taken.add(unique); n++) {
            unique = name + "-" + n;
        }
        return new Parameter(unique, List.copyOf(objects));
    }

    boolean declares(String variable) {
        return visible.containsKey(variable);
    }

    Parameter resolve(Word variable) {
        Parameter parameter = visible.get(variable.text());
        if (parameter == null) {
            String fix = SpellingHints.suggest(variable.text(), visible.keySet());
            throw variable.error("unknown variable " + variable.quoted()
                    + (fix.isEmpty() ? "; declare it in `:parameters` or a quantifier" : fix));
        }
        return parameter;
    }
}
