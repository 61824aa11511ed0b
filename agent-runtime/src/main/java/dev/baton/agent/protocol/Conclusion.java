package dev.baton.agent.protocol;

import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** What an agent has to report: a result, or the reason why there is none. */
public record Conclusion(
        Outcome outcome, String reason, @Nullable SpecificRecord result) {
    public static Conclusion solved(SpecificRecord result) {
        return new Conclusion(Outcome.SOLVED, "", result);
    }

    public static Conclusion unsolvable(String reason) {
        return new Conclusion(Outcome.UNSOLVABLE, reason, null);
    }

    /** Ends a search that found no plan and cannot show that there is none. */
    public static Conclusion gaveUp(String reason) {
        return new Conclusion(Outcome.LIMIT, reason, null);
    }

    /** For a plan that fails the agent's own review. */
    public static Conclusion invalid(String fault) {
        return new Conclusion(Outcome.FAILED, "the plan is invalid on its own view: " + fault, null);
    }

    public Optional<PlanPart> plan() {
        return result instanceof PlanPart part ? Optional.of(part) : Optional.empty();
    }
}
