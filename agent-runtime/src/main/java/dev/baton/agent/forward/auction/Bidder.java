package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.auction.ErrandSearch.Visit;
import dev.baton.agent.forward.auction.Targets.Target;
import dev.baton.agent.forward.auction.Targets.Urgency;
import dev.baton.agent.forward.heuristic.Evaluator;
import dev.baton.agent.forward.heuristic.RelaxedPlanHeuristic;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchTree;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.forward.time.Timeline;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.message.BidsMessage;
import dev.baton.agent.message.BidsMessage.Offer;
import dev.baton.agent.message.NeedsMessage;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.sharing.Visibility;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One agent's side of an auction: it follows the path as it grows, and makes its offers. */
final class Bidder {
    /** Added to a price for each degree by which its target is less urgent. No errand costs that much by itself. */
    static final int URGENCY_PRICE = 1 << 28;

    /** What using all that is left of a supply adds to a price, where nothing fills it again. */
    private static final int SCARCITY_PRICE = 4 * Weights.STEP;

    private static final int TRIES_FOR_AN_OFFER = 4;

    private final StateModel model;
    private final Terms terms;
    private final Weights weights;
    private final RelaxedPlanHeuristic joint;
    private final OwnReach reach;
    private final Timeline timeline;
    private final SplittableRandom random;
    private final int[] state;

    private final List<PathStep> added = new ArrayList<>();
    private final TupleTable visited = new TupleTable();

    /** The steps of each offer of the last round, and what they do to all this agent's variables. */
    private final List<List<PathStep>> offered = new ArrayList<>();

    private final List<List<Mark>> offeredMarks = new ArrayList<>();
    private @Nullable Targets targets;
    private int estimate;
    private long idleFrom;
    private int evaluations;

    Bidder(StateModel model, Terms terms, RelaxedPlanHeuristic joint, OwnReach reach) {
        this.model = model;
        this.terms = terms;
        this.weights = terms.task().settings().weights();
        this.joint = joint;
        this.reach = reach;
        this.timeline = terms.task().kept().timeline(model);
        this.idleFrom = terms.task().kept().ownFinish();
        this.state = terms.task().kept().path().finalState().clone();
        this.random = new SplittableRandom(
                terms.task().settings().noise() * model.task().roster().size() + model.self());
    }

    StatePath path() {
        return terms.task().kept().path().followedBy(added);
    }

    long makespan() {
        return timeline.makespan();
    }

    /** How many states it evaluated for its last offers. */
    int evaluations() {
        return evaluations;
    }

    /** Begins a round. */
    NeedsMessage needs() {
        visited.intern(state);
        evaluations = 1;
        estimate = joint.estimate(SearchSpace.FIRST, state);
        int unmet = model.goals().unmet(state);
        if (estimate == Evaluator.DEAD_END || !model.goals().keepsInvariants(state)) {
            return new NeedsMessage(new int[0], OptionalInt.empty(), unmet);
        }
        reach.startFrom(
                state,
                fluent -> weights.ofTime(
                        timeline.writtenAt(model.task().vocabulary().variableOf(fluent)) - idleFrom));
        targets = new Targets(model, joint, reach, state);
        return new NeedsMessage(targets.wanted(), OptionalInt.of(estimate), unmet);
    }

    BidsMessage bid(Inbox<NeedsMessage> needs) {
        Targets all = Objects.requireNonNull(targets);
        model.task()
                .roster()
                .peers()
                .toList()
                .forEach(peer -> all.hear(needs.from(peer).wanted()));
        offered.clear();
        offeredMarks.clear();
        List<Offer> offers = all.all().isEmpty() ? List.of() : offersFor(all);
        return new BidsMessage(offers);
    }

    /** Adds an accepted offer to the path. */
    void follow(int agent, int item, Offer offer) {
        boolean own = agent == model.self();
        List<PathStep> steps = own
                ? offered.get(item)
                : offer.steps().stream()
                        .map(step -> PathStep.ofPeer(step.effects(), step.numbers()))
                        .toList();
        steps.forEach(step -> model.layout().advance(state, step.knowledge(), step.numbers()));
        added.addAll(steps);
        (own
                        ? offeredMarks.get(item)
                        : offer.stamps().stream()
                                .map(stamp -> Mark.of(stamp, model.task().vocabulary()))
                                .toList())
                .forEach(timeline::mark);
        timeline.lastUntil(offer.finish());
        timeline.noteDeadlines(state, unused -> {});
        idleFrom = own ? Math.max(idleFrom, offer.finish()) : idleFrom;
    }

    /** Chance decides among equals, so that like agents do not all offer the same. */
    private List<Target> nearestFirst(List<Target> targets) {
        List<Target> blurred = new ArrayList<>();
        targets.forEach(target -> blurred.add(
                random.nextInt(blurred.size() + 1),
                new Target(target.fluents(), blurred(target.cost()), target.urgency())));
        blurred.sort(Comparator.comparing(Target::urgency).thenComparingInt(Target::cost));
        return blurred;
    }

    private List<Offer> offersFor(Targets targets) {
        int mark = timeline.now();
        SearchTree tree = SearchTree.apart(model, terms.task(), state, timeline);
        ErrandSearch search = new ErrandSearch(model, reach, weights, tree, idleFrom, terms.keepsReserves());
        List<Offer> offers = new ArrayList<>();
        List<int[]> reached = new ArrayList<>();
        TupleTable tried = new TupleTable();
        List<Target> sorted = nearestFirst(targets.all());
        for (Target target : sorted) {
            boolean enough = offers.size() == terms.offers()
                    || tried.size() == TRIES_FOR_AN_OFFER * terms.offers()
                    || (!offers.isEmpty()
                            && offers.get(0).price() / URGENCY_PRICE
                                    < target.urgency().ordinal());
            if (!enough
                    && reached.stream().noneMatch(after -> model.layout().holdAll(after, target.fluents()))
                    && tried.size() == tried.intern(target.fluents())) {
                search.find(search.first(), target.fluents(), terms.inStages())
                        .map(found -> withSideErrands(found, sorted, targets, search, tree.space()))
                        .ifPresent(found -> {
                            int[] after = tree.space().stateOf(found.node());
                            if (reached.stream().noneMatch(other -> Arrays.equals(other, after))
                                    && isProgress(
                                            after,
                                            target,
                                            target.urgency() == Urgency.NOW || targets.areSparedBy(after))) {
                                reached.add(after);
                                offers.add(offer(found, target, tree, offers.size()));
                            }
                        });
            }
        }
        timeline.undoTo(mark);
        evaluations += search.evaluations();
        return offers;
    }

    /** Adds the errands that can run at the same time. That saves rounds, which are dear in a crowd. */
    private Visit withSideErrands(
            Visit first, List<Target> sorted, Targets targets, ErrandSearch search, SearchSpace space) {
        Visit all = first;
        for (Target target : terms.isCrowded() && model.measures().isTemporal() ? sorted : List.<Target>of()) {
            if (target.urgency() == Urgency.NOW
                    && !model.layout().holdAll(space.stateOf(all.node()), target.fluents())) {
                Optional<Visit> more = search.find(all, target.fluents(), false)
                        .filter(next ->
                                next.finish() == first.finish() && targets.areSparedBy(space.stateOf(next.node())));
                if (more.isEmpty()) {
                    break;
                }
                all = more.get();
            }
        }
        return new Visit(all.node(), first.cost(), first.finish());
    }

    /** An errand that does no harm is progress even where the estimate rises, as it does on the way to a distant goal. */
    private boolean isProgress(int[] after, Target target, boolean harmless) {
        if (visited.find(after) != TupleTable.ABSENT) {
            return false;
        }
        evaluations++;
        int next = joint.estimate(SearchSpace.FIRST, after);
        return next < estimate
                || (harmless
                        && next != Evaluator.DEAD_END
                        && (target.urgency() == Urgency.LAST || !Ints.any(target.fluents(), joint.goalsUndone()::get)));
    }

    private Offer offer(Visit found, Target target, SearchTree tree, int item) {
        int[] after = state.clone();
        List<PathStep> steps = Arrays.stream(tree.space().operatorsTo(found.node()))
                .mapToObj(operator -> Objects.requireNonNull(model.successors().take(operator, after)))
                .toList();
        List<Mark> marks = tree.marksBetween(SearchSpace.FIRST, found.node());
        offered.add(steps);
        offeredMarks.add(marks);
        Visibility visibility = model.task().visibility();
        int[] touched = Ints.filter(
                steps.stream()
                        .map(step -> model.successors().variablesOf(Objects.requireNonNull(step.operator())))
                        .reduce(new int[0], Ints::union),
                variable -> !visibility.linkedTo(variable).isEmpty());
        int[] reads = Arrays.stream(touched).map(visibility.vocabulary()::whole).toArray();
        int price = blurred(found.cost() + scarcity(after))
                + weights.ofTime(idleFrom)
                + target.urgency().ordinal() * URGENCY_PRICE;
        return new Offer(
                IntStream.range(0, steps.size())
                        .mapToObj(step -> steps.get(step).forPeers(item, step, model.layout()))
                        .toList(),
                reads,
                Mark.forPeers(marks, visibility),
                price,
                weights.ofTime(found.finish() - idleFrom),
                found.finish(),
                Ints.all(reads, model.task()::isPublic));
    }

    private int scarcity(int[] after) {
        double share = reach.supplies().stream()
                .filter(supply -> supply.refills().length == 0 && supply.leftIn(state, model.layout()) > 0)
                .mapToDouble(supply -> 1 - supply.leftIn(after, model.layout()) / supply.leftIn(state, model.layout()))
                .sum();
        return (int) (SCARCITY_PRICE * share);
    }

    private int blurred(int price) {
        return price + SearchSettings.percent(random.nextInt(-terms.blur(), terms.blur() + 1), price);
    }
}
