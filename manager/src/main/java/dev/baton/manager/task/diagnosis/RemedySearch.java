package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.privacy.DryRun;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.check.TaskChecks;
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
    private final DryRuns dryRuns;
    private final List<AmendedRole> owners = new ArrayList<>();
    /** The fewest offers that have passed a trial; none until some have. */
    private List<SharingProposal> fewest = List.of();

    RemedySearch(List<AgentFiles> agents, DryRuns dryRuns) {
        this.agents = agents;
        this.dryRuns = dryRuns;
    }

    Optional<Remedy> find() {
        try {
            agents.forEach(agent -> owners.add(new AmendedRole(agent)));
            if (mends(compatible(offers()))) {
                shrink(List.of(), grouped(fewest, SharingProposal::symbol));
                shrink(List.of(), grouped(fewest, Function.identity()));
            }
        } catch (CancellationException | InputException unfinished) {
            // Time is up, or a file cannot take a :shared-data. What has passed a trial still holds.
        }
        return Optional.of(new Remedy(fewest))
                .filter(remedy -> !fewest.isEmpty() && remedy.lines().size() <= MOST_ENTRIES);
    }

    /** The likeliest to have been forgotten come first. */
    private List<SharingProposal> offers() {
        List<SharingProposal> offers = new ArrayList<>();
        for (AmendedRole owner : owners) {
            for (AmendedRole receiver : owners) {
                dryRuns.checkTime();
                for (String symbol : owner.files().role().symbols().keySet()) {
                    if (!receiver.equals(owner)) {
                        SharingProposal.of(owner, symbol, receiver).ifPresent(offers::add);
                    }
                }
            }
        }
        offers.sort(Comparator.comparingInt(RemedySearch::unlikelihood));
        return offers;
    }

    private static int unlikelihood(SharingProposal offer) {
        boolean sharedAlready = Stream.of(offer.owner(), offer.receiver())
                .flatMap(agent -> agent.files().role().sharing().stream())
                .anyMatch(rule -> rule.symbol().equals(offer.symbol()));
        boolean changes = offer.owner().files().role().changedSymbols().anyMatch(offer.symbol()::equals);
        return (sharedAlready ? 0 : 2) + (changes ? 0 : 1);
    }

    /** Leaves out the offers that would join two variables on which the agents disagree. */
    private List<SharingProposal> compatible(List<SharingProposal> offers) {
        if (agree(offers)) {
            return offers;
        }
        List<SharingProposal> kept = new ArrayList<>();
        for (List<SharingProposal> group : grouped(offers, SharingProposal::symbol)) {
            List<SharingProposal> agreed = new ArrayList<>();
            for (List<SharingProposal> some : agree(group) ? List.of(group) : grouped(group, Function.identity())) {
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
    private List<SharingProposal> shrink(List<SharingProposal> given, List<List<SharingProposal>> groups) {
        if (groups.size() == 1) {
            return groups.get(0);
        }
        List<List<SharingProposal>> front = groups.subList(0, groups.size() / 2);
        List<SharingProposal> withFront = join(given, front);
        List<SharingProposal> ofBack =
                mends(withFront) ? List.of() : shrink(withFront, groups.subList(front.size(), groups.size()));
        List<SharingProposal> withBack = join(given, List.of(ofBack));
        List<SharingProposal> ofFront = !ofBack.isEmpty() && mends(withBack) ? List.of() : shrink(withBack, front);
        return join(ofFront, List.of(ofBack));
    }

    private boolean mends(List<SharingProposal> offers) {
        boolean mends = !offers.isEmpty()
                && dryRuns.run(roles(offers)).filter(DryRun::goalsReached).isPresent();
        if (mends && (fewest.isEmpty() || offers.size() < fewest.size())) {
            fewest = offers;
        }
        return mends;
    }

    private boolean agree(List<SharingProposal> offers) {
        try {
            TaskChecks.run(roles(offers), /* openWorld= */ true);
            return true;
        } catch (InputException contradiction) {
            return false;
        }
    }

    private List<Role> roles(List<SharingProposal> offers) {
        dryRuns.checkTime();
        Remedy remedy = new Remedy(offers);
        return owners.stream()
                .map(owner -> owner.adding(remedy.entriesOf(owner)))
                .toList();
    }

    private static List<List<SharingProposal>> grouped(List<SharingProposal> offers, Function<SharingProposal, ?> key) {
        return List.copyOf(offers.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<SharingProposal> join(List<SharingProposal> first, List<List<SharingProposal>> rest) {
        return Stream.concat(first.stream(), rest.stream().flatMap(List::stream))
                .toList();
    }
}
