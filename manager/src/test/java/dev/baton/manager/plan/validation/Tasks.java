package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.plan.Ordering;
import java.util.ArrayList;
import java.util.List;

/** Tiny tasks and plans, written inline. */
public final class Tasks {
    private Tasks() {}

    /** A role from the sections of its domain and of its problem. */
    public static Role role(String agent, String domain, String problem) {
        return RoleReader.read(
                agent,
                new SourceFile("domain.pddl", "(define (domain d) " + domain + ")"),
                new SourceFile("problem.pddl", "(define (problem p) (:domain d) " + problem + ")"),
                Limits.DEFAULT);
    }

    static String action(String name, String precondition, String effect) {
        return "(:action %s :parameters () :precondition %s :effect %s)".formatted(name, precondition, effect);
    }

    static WrittenPlan ipc(String... lines) {
        return PlanReader.read(new SourceFile("plan.txt", String.join("\n", lines)), Limits.DEFAULT);
    }

    /** Actions without arguments, numbered from 1, and pairs of those numbers. */
    static WrittenPlan partialOrder(String actions, int... pairs) {
        List<WrittenPlan.Step> steps = new ArrayList<>();
        for (String action : actions.split(" ", -1)) {
            steps.add(new WrittenPlan.Step("step " + (steps.size() + 1), null, null, null, null, action, List.of()));
        }
        List<Ordering> orderings = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            orderings.add(new Ordering(pairs[i] - 1, pairs[i + 1] - 1));
        }
        return new WrittenPlan(steps, orderings);
    }

    /** "valid", or else the reason. */
    static String summary(Verdict verdict) {
        if (verdict instanceof Verdict.Invalid invalid) {
            return invalid.reason();
        }
        return verdict instanceof Verdict.Valid ? "valid" : "undecided";
    }
}
