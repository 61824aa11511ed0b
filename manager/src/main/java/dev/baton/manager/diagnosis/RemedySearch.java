package dev.baton.manager.diagnosis;

import dev.baton.agent.communication.DryRun;
import dev.baton.agent.diagnosis.View;
import dev.baton.agent.language.InputException;
import dev.baton.agent.language.Role;
import dev.baton.manager.input.AgentFiles;
import dev.baton.manager.validation.TaskChecks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for a few entries of {@code :shared-data} that bring every goal into the dis-RPG. It starts from all that the
 * agents could tell each other, and leaves out what is not needed. What it returns has been tried, word for word.
 */
final class RemedySearch {
    /** A longer list is no help. */
    private static final int MOST_ENTRIES = 20;

    private final List<AgentFiles> agents;
    private final Trials trials;
    private final List<Owner> owners = new ArrayList<>();
    /** The fewest offers that have passed a trial; none until some have. */
    private List<Offer> fewest = List.of();

    RemedySearch(List<AgentFiles> agents, Trials trials) {
        this.agents = agents;
        this.trials = trials;
    }

    Optional<Remedy> find() {
        try {
            agents.forEach(agent -> owners.add(new Owner(agent)));
            if (mends(compatible(offers()))) {
                shrink(List.of(), grouped(fewest, Offer::symbol));
                shrink(List.of(), grouped(fewest, Function.identity()));
            }
        } catch (CancellationException | InputException unfinished) {
            // Time is up, or a file cannot take a :shared-data. What has passed a trial still holds.
        }
        return Optional.of(new Remedy(fewest))
                .filter(remedy -> !fewest.isEmpty() && remedy.lines().size() <= MOST_ENTRIES);
    }

    /** The likeliest to have been forgotten come first. */
    private List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        for (Owner owner : owners) {
            for (Owner receiver : owners) {
                trials.checkTime();
                for (String symbol : owner.files().role().symbols().keySet()) {
                    if (!receiver.equals(owner)) {
                        Offer.of(owner, symbol, receiver).ifPresent(offers::add);
                    }
                }
            }
        }
        offers.sort(Comparator.comparingInt(RemedySearch::unlikelihood));
        return offers;
    }

    private static int unlikelihood(Offer offer) {
        boolean sharedAlready = Stream.of(offer.owner(), offer.receiver())
                .flatMap(agent -> agent.files().role().sharing().stream())
                .anyMatch(rule -> rule.symbol().equals(offer.symbol()));
        boolean changes = View.changedBy(offer.owner().files().role()).anyMatch(offer.symbol()::equals);
        return (sharedAlready ? 0 : 2) + (changes ? 0 : 1);
    }

    /** Leaves out the offers that would join two variables on which the agents disagree. */
    private List<Offer> compatible(List<Offer> offers) {
        if (agree(offers)) {
            return offers;
        }
        List<Offer> kept = new ArrayList<>();
        for (List<Offer> group : grouped(offers, Offer::symbol)) {
            List<Offer> agreed = new ArrayList<>();
            for (List<Offer> some : agree(group) ? List.of(group) : grouped(group, Function.identity())) {
                if (agree(join(agreed, List.of(some)))) {
                    agreed.addAll(some);
                }
            }
            kept.addAll(agreed);
        }
        return kept;
    }

    /**
     * Junker's QuickXplain: those of the groups that are needed beside {@code given}, earlier ones by preference. All
     * of them together must be enough.
     */
    private List<Offer> shrink(List<Offer> given, List<List<Offer>> groups) {
        if (groups.size() == 1) {
            return groups.get(0);
        }
        List<List<Offer>> front = groups.subList(0, groups.size() / 2);
        List<Offer> withFront = join(given, front);
        List<Offer> ofBack =
                mends(withFront) ? List.of() : shrink(withFront, groups.subList(front.size(), groups.size()));
        List<Offer> withBack = join(given, List.of(ofBack));
        List<Offer> ofFront = !ofBack.isEmpty() && mends(withBack) ? List.of() : shrink(withBack, front);
        return join(ofFront, List.of(ofBack));
    }

    private boolean mends(List<Offer> offers) {
        boolean mends = !offers.isEmpty()
                && trials.run(roles(offers)).filter(DryRun::goalsReached).isPresent();
        if (mends && (fewest.isEmpty() || offers.size() < fewest.size())) {
            fewest = offers;
        }
        return mends;
    }

    private boolean agree(List<Offer> offers) {
        try {
            TaskChecks.run(roles(offers), /* openWorld= */ true);
            return true;
        } catch (InputException contradiction) {
            return false;
        }
    }

    private List<Role> roles(List<Offer> offers) {
        trials.checkTime();
        Remedy remedy = new Remedy(offers);
        return owners.stream()
                .map(owner -> owner.adding(remedy.entriesOf(owner)))
                .toList();
    }

    private static List<List<Offer>> grouped(List<Offer> offers, Function<Offer, ?> key) {
        return List.copyOf(offers.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<Offer> join(List<Offer> first, List<List<Offer>> rest) {
        return Stream.concat(first.stream(), rest.stream().flatMap(List::stream))
                .toList();
    }
}
