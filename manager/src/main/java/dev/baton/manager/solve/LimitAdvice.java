package dev.baton.manager.solve;

import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.text.Words;
import dev.baton.schema.Assignment;
import dev.baton.schema.Strategy;
import dev.baton.schema.TimeSpent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Says where the time of a run went before a limit cut it short, and what to try.
 *
 * @param role any of the task's assignments
 * @param estimate the fewest steps that search has estimated to remain
 */
record LimitAdvice(Assignment role, TaskResult result, OptionalInt estimate, TimeLimit timeLimit) {
    static final String NOT_BEGUN = "The agents had not been given the task yet.";

    private static final String ADVICE_ON_GROUNDING =
            "To shorten grounding, give parameters narrower types, or the task fewer objects.";
    private static final int MILLIS_SHOWN = 100;
    /** Progress is sampled, so up to this much time may be missing from the account. */
    private static final int MILLIS_UNSEEN = 750;

    String text() {
        TimeSpent spent = result.timeSpent().orElse(null);
        if (spent == null) {
            return withoutAccount();
        }
        return account(spent) + (hasSearched() ? search() : "") + advice(spent);
    }

    /** A run has no account of its time if its network never started, and neither has a task that release 0.1 stored. */
    private String withoutAccount() {
        if (hasSearched()) {
            return search() + adviceOnSearch();
        }
        return hasTimedOut() && timeLimit.limit().isPresent()
                ? NOT_BEGUN
                : "Search had not begun. If grounding is what takes long, give parameters narrower types,"
                        + " or the task fewer objects.";
    }

    private boolean hasSearched() {
        return result.rounds() > 0 || estimate.isPresent();
    }

    private boolean hasTimedOut() {
        return result.ending().kind() == Ending.Kind.TIMED_OUT;
    }

    /** The part of the time limit that passed before the task was handed to a manager or to the agents. */
    private long startUpMillis(TimeSpent spent) {
        long limit = timeLimit
                .limit()
                .filter(whole -> hasTimedOut())
                .map(Duration::toMillis)
                .orElse(0L);
        long rest = limit - spent.getQueueMillis() - spent.getGroundingMillis() - spent.getSearchMillis();
        return rest > MILLIS_UNSEEN ? rest : 0;
    }

    private String account(TimeSpent spent) {
        List<String> parts = new ArrayList<>();
        add(parts, startUpMillis(spent), "in reading and starting up");
        add(parts, spent.getQueueMillis(), "in the queue");
        add(parts, spent.getGroundingMillis(), "in grounding");
        add(parts, spent.getSearchMillis(), "in search");
        if (parts.isEmpty()) {
            return "";
        }
        String last = parts.remove(parts.size() - 1);
        return "The task spent " + (parts.isEmpty() ? "" : String.join(", ", parts) + " and ") + last + ". ";
    }

    private static void add(List<String> parts, long millis, String where) {
        if (millis >= MILLIS_SHOWN) {
            parts.add(String.format(Locale.ROOT, "%,.1f s %s", millis / 1000.0, where));
        }
    }

    private String search() {
        int steps = estimate.orElse(0);
        String nearest = steps > 0 ? ", and its best estimate of what remained was " + Words.count(steps, "step") : "";
        return String.format(Locale.ROOT, "Search had reached round %,d%s. ", result.rounds(), nearest);
    }

    /** It is for the stage that took longest. Running out of memory is always that of the last. */
    private String advice(TimeSpent spent) {
        if (!hasTimedOut()) {
            return hasSearched() ? adviceOnSearch() : ADVICE_ON_GROUNDING;
        }
        long agents = spent.getGroundingMillis() + spent.getSearchMillis();
        if (startUpMillis(spent) >= Math.max(agents, spent.getQueueMillis())) {
            return "The agents had little of that time, so try a longer limit first.";
        } else if (spent.getQueueMillis() > agents) {
            return "Start more agents on the network"
                    + (role.getWithResidents() ? ", with the task's resident ones" : "")
                    + ", or hand the task in when others have ended.";
        }
        return spent.getGroundingMillis() >= spent.getSearchMillis() ? ADVICE_ON_GROUNDING : adviceOnSearch();
    }

    private String adviceOnSearch() {
        if (role.getUtility() != null || role.getVotingRule() != null) {
            return "Plug-ins need the strategy refine, which suits small tasks. Try fewer goals, or leave the plug-ins out.";
        }
        return role.getStrategy() == Strategy.REFINE
                ? "Try " + timeLimit.names().forward() + ", which solves larger tasks."
                : "To find what is hard, try the task with fewer goals.";
    }
}
