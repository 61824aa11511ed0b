package dev.baton.agent.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables that can be named at one place. Within one action or goal, no two variables get the same name. */
final class Scope {
    private final Map<String, Parameter> visible;
    private final Set<String> taken;

    /** The scope at the start of an action or goal. */
    Scope() {
        this(Map.of(), new HashSet<>());
    }

    private Scope(Map<String, Parameter> visible, Set<String> taken) {
        this.visible = visible;
        this.taken = taken;
    }

    /** Variables, and the scope in which they can be named. */
    record Binding(List<Parameter> variables, Scope scope) {}

    Binding bind(List<Typed> declarations, ObjectTable objects) {
        Map<String, Parameter> inner = new LinkedHashMap<>(visible);
        List<Parameter> variables = new ArrayList<>();
        Set<String> written = new HashSet<>();
        for (Typed declaration : declarations) {
            Word name = declaration.variable();
            if (!written.add(name.text())) {
                throw name.error(name.quoted() + " is declared twice in this list; rename one of the two");
            }
            Parameter variable = fresh(name.text(), objects.ofWrittenTypes(declaration.types()));
            inner.put(name.text(), variable);
            variables.add(variable);
        }
        return new Binding(List.copyOf(variables), new Scope(inner, taken));
    }

    /** Binds the variables of {@code (forall (VARIABLES) BODY)} or {@code (exists (VARIABLES) BODY)}. */
    Binding bindQuantifier(Group quantifier, ObjectTable objects) {
        Node variables = quantifier
                .operands(2, "`(" + quantifier.head() + " (?x - TYPE) BODY)`")
                .get(0);
        return bind(Typed.list(variables.asList("a list of variables").items()), objects);
    }

    /** A variable whose name is new, and as near to {@code name} as that allows. */
    Parameter fresh(String name, Set<String> objects) {
        String unique = name;
        for (int n = taken.size(); !taken.add(unique); n++) {
            unique = name + "-" + n;
        }
        return new Parameter(unique, List.copyOf(objects));
    }

    Parameter resolve(Word variable) {
        Parameter parameter = visible.get(variable.text());
        if (parameter == null) {
            String fix = Spelling.suggest(variable.text(), visible.keySet());
            throw variable.error("unknown variable " + variable.quoted()
                    + (fix.isEmpty() ? "; declare it in `:parameters` or a quantifier" : fix));
        }
        return parameter;
    }
}
