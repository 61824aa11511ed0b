package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Pattern;
import dev.baton.agent.task.lifted.Schema;
import dev.baton.agent.task.lifted.SchemaCompiler;
import java.util.BitSet;
import java.util.List;

/** Tells {@link ComputedFacts} of all the {@link Mentions} in the rules of a derived fact, also in those that can never fire. */
final class RuleMentions {
    private final BuildContext context;
    private final Vocabulary vocabulary;
    private final List<Schema> rules;
    private final BitSet seen = new BitSet();
    private final IntArrayList pending = new IntArrayList();
    private boolean busy;

    RuleMentions(BuildContext context) {
        this.context = context;
        this.vocabulary = context.vocabulary();
        this.rules = context.role().extensions().derivations().stream()
                .map(rule -> context.compiler().compile(rule))
                .toList();
    }

    /** For a derived fact, and all that its rules lead to. */
    void note(int head) {
        if (!seen.get(vocabulary.variableOf(head))) {
            seen.set(vocabulary.variableOf(head));
            pending.add(head);
        }
        // Rules name further heads, which wait here so that a long chain cannot overflow the stack.
        if (!busy) {
            busy = true;
            while (!pending.isEmpty()) {
                int next = pending.removeLast();
                context.computed()
                        .addSources(
                                next,
                                rules.stream()
                                        .map(rule -> mentionsIn(rule, next))
                                        .reduce(new int[0], Ints::union));
            }
            busy = false;
        }
    }

    private int[] mentionsIn(Schema rule, int head) {
        Pattern pattern = rule.consequences().get(0).effects().get(0);
        int variable = vocabulary.variableOf(head);
        if (pattern.symbol() != vocabulary.symbolOf(variable)) {
            return BuildContext.NO_FLUENTS;
        }
        int[] binding = SchemaCompiler.emptyBinding(rule.slotCount());
        List<String> arguments = vocabulary.variableName(variable).arguments();
        for (int place = 0; place < arguments.size(); place++) {
            if (pattern.terms()[place] < 0) {
                binding[~pattern.terms()[place]] = vocabulary.nameId(arguments.get(place));
            }
        }
        return pattern.findVariable(binding, vocabulary) == variable
                ? new Mentions(context, binding).inBodyOf(rule).fluents()
                : BuildContext.NO_FLUENTS;
    }
}
