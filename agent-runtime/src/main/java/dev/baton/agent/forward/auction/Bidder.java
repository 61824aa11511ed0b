package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.auction.ErrandSearch.Visit;
import dev.baton.agent.forward.auction.Targets.Target;
import dev.baton.agent.forward.auction.Targets.Urgency;
import dev.baton.agent.forward.auction.Terms.Style;
import dev.baton.agent.forward.auction.Trail.Errand;
import dev.baton.agent.forward.heuristic.Evaluator;
import dev.baton.agent.forward.heuristic.RelaxedPlanHeuristic;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchTree;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.message.BidsMessage;
import dev.baton.agent.message.BidsMessage.Offer;
import dev.baton.agent.message.NeedsMessage;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One agent's side of an auction: it says what it waits for, and makes its offers. */
final class Bidder {
    /** Added to a price for each degree by which its target is less urgent. No errand costs that much by itself. */
    static final int URGENCY_PRICE = 1 << 28;

    /** Added to each price, so that no priority takes it below its degree. */
    private static final int BASE_PRICE = 1 << 20;

    /** What using all that is left of a supply adds to a price, where nothing fills it again. */
    private static final int SCARCITY_PRICE = 4 * Weights.STEP;

    /** Of an errand that ends in a timed literal, whose time may be a secret. It comes last of its degree. */
    private static final int WAITING_PRICE = URGENCY_PRICE / 2;

    private static final int TRIES_FOR_AN_OFFER = 4;

    private final StateModel model;
    private final StateLayout layout;
    private final Terms terms;
    private final Tariff tariff;
    private final Trail trail;
    private final int[] state;
    private final RelaxedPlanHeuristic joint;
    private final OwnReach reach;
    private final Priorities priorities;
    private final SplittableRandom random;
    private final TupleTable visited = new TupleTable();

    /** What stands behind each offer of the last round. */
    private final List<Errand> offered = new ArrayList<>();

    private @Nullable Targets targets;
    private int estimate;
    private int evaluations;

    /** About when this agent can begin its next errand. Waiting until then is no reason to choose one over another. */
    private long soonest;

    Bidder(
            StateModel model,
            Terms terms,
            Trail trail,
            RelaxedPlanHeuristic joint,
            OwnReach reach,
            Priorities priorities) {
        this.model = model;
        this.layout = model.layout();
        this.terms = terms;
        this.tariff = terms.tariff();
        this.trail = trail;
        this.state = trail.state();
        this.joint = joint;
        this.reach = reach;
        this.priorities = priorities;
        this.random = new SplittableRandom(terms.task().settings().noise() * terms.agents() + model.self());
    }

    /** How many states it evaluated in the last round. */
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
            return new NeedsMessage(
                    new TreeMap<>(), OptionalInt.empty(), unmet, trail.missed().size());
        }
        reach.waitFor(state, trail.timeline(), soonest);
        reach.startFrom(state);
        targets = new Targets(model, joint, reach, state, priorities);
        SortedMap<Integer, Integer> wanted = new TreeMap<>(targets.wanted());
        priorities.addUnmet(state, wanted);
        return new NeedsMessage(
                wanted, OptionalInt.of(estimate), unmet, trail.missed().size());
    }

    BidsMessage bid(Inbox<NeedsMessage> needs) {
        Targets all = Objects.requireNonNull(targets);
        for (int peer : model.task().roster().peers().toList()) {
            needs.from(peer).wanted().forEach(all::hear);
            needs.from(peer).wanted().forEach(priorities::hear);
        }
        offered.clear();
        return new BidsMessage(all.all().isEmpty() ? List.of() : offersFor(all));
    }

    Errand errandOf(Award award) {
        Offer offer = award.offer();
        return award.agent() == model.self()
                ? offered.get(award.item())
                : new Errand(
                        offer.steps().stream()
                                .map(step -> PathStep.ofPeer(step.effects(), step.numbers()))
                                .toList(),
                        offer.stamps().stream()
                                .map(stamp -> Mark.of(stamp, model.task().vocabulary()))
                                .toList(),
                        offer.finish());
    }

    /** Chance decides among equals, so that like agents do not all offer the same. */
    private List<Target> nearestFirst(List<Target> some) {
        List<Target> sorted = new ArrayList<>();
        for (Target target : some) {
            // Where time presses, no agent should stand idle until it is asked.
            Urgency urgency = tariff.tick() > 0 && target.urgency() == Urgency.GUESSED ? Urgency.NOW : target.urgency();
            int cost = blurred(target.cost()) - target.priority();
            sorted.add(
                    random.nextInt(sorted.size() + 1),
                    new Target(target.fluents(), cost, urgency, target.priority(), target.asked()));
        }
        sorted.sort(Comparator.comparing(Target::urgency).thenComparingInt(Target::cost));
        return sorted;
    }

    private List<Offer> offersFor(Targets all) {
        int mark = trail.timeline().now();
        SearchTree tree = SearchTree.apart(model, terms.task(), state, trail.timeline());
        ErrandSearch search = new ErrandSearch(model, reach, tariff, tree, terms.keepsReserves());
        List<Target> sorted = nearestFirst(all.all());
        List<Offer> offers = new ArrayList<>();
        List<int[]> reached = new ArrayList<>();
        TupleTable tried = new TupleTable();
        long earliest = Ticks.NEVER;
        for (Target target : sorted) {
            boolean lessUrgent = !offers.isEmpty()
                    && offers.get(0).price() / URGENCY_PRICE < target.urgency().degree();
            if (lessUrgent || offers.size() == terms.offers() || tried.size() == TRIES_FOR_AN_OFFER * terms.offers()) {
                break;
            }
            boolean fresh = reached.stream().noneMatch(after -> layout.holdAll(after, target.fluents()))
                    && tried.size() == tried.intern(target.fluents());
            Visit found = fresh ? errandFor(target, sorted, all, search).orElse(null) : null;
            int[] after = found == null ? state : search.stateAfter(found);
            if (found != null
                    && reached.stream().noneMatch(other -> Arrays.equals(other, after))
                    && isProgress(after, target, all)) {
                reached.add(after);
                offers.add(offer(found, target, tree));
                earliest = Math.min(earliest, found.begin());
            }
        }
        soonest = offers.isEmpty() ? soonest : earliest;
        trail.timeline().undoTo(mark);
        evaluations += search.evaluations();
        return offers;
    }

    private Optional<Visit> errandFor(Target target, List<Target> sorted, Targets all, ErrandSearch search) {
        Stream<int[]> others =
                sorted.stream().filter(other -> other.urgency() != Urgency.LAST).map(Target::fluents);
        return search.find(target.fluents(), terms.style() == Style.IN_STAGES)
                .map(direct -> terms.style() == Style.GATHERING ? search.gathering(direct, others) : direct)
                .map(first -> withSideErrands(first, sorted, all, search));
    }

    /** Adds the errands that can run at the same time. That saves rounds, which are dear in a crowd. */
    private Visit withSideErrands(Visit first, List<Target> sorted, Targets all, ErrandSearch search) {
        Visit joined = first;
        for (Target target : terms.isCrowded() && model.measures().isTemporal() ? sorted : List.<Target>of()) {
            if (target.urgency() == Urgency.NOW && !layout.holdAll(search.stateAfter(joined), target.fluents())) {
                Optional<Visit> more = search.findAfter(joined, target.fluents(), false)
                        .filter(next -> next.finish() == first.finish() && all.areSparedBy(search.stateAfter(next)));
                if (more.isEmpty()) {
                    break;
                }
                joined = more.get();
            }
        }
        return new Visit(joined.node(), first.cost(), first.begin(), first.finish());
    }

    /** An errand that is asked for, or does no harm, is progress even where the estimate rises. */
    private boolean isProgress(int[] after, Target target, Targets all) {
        if (visited.find(after) != TupleTable.ABSENT) {
            return false;
        }
        evaluations++;
        int next = joint.estimate(SearchSpace.FIRST, after);
        boolean lasts = next != Evaluator.DEAD_END
                && (target.urgency() == Urgency.LAST || !Ints.any(target.fluents(), joint.goalsUndone()::get));
        return next < estimate
                || (lasts
                        && (target.urgency() == Urgency.NOW || all.areSparedBy(after))
                        && (!target.asked() || all.stayInReachFrom(after)));
    }

    private Offer offer(Visit found, Target target, SearchTree tree) {
        int[] after = state.clone();
        List<PathStep> steps = Arrays.stream(tree.space().operatorsTo(found.node()))
                .mapToObj(operator -> Objects.requireNonNull(model.successors().take(operator, after)))
                .toList();
        List<Mark> marks = tree.marksBetween(SearchSpace.FIRST, found.node());
        long finish = tree.makespanOf(found.node());
        int item = offered.size();
        offered.add(new Errand(steps, marks, finish));
        Visibility visibility = model.task().visibility();
        int[] reads = steps.stream()
                .flatMapToInt(
                        step -> Arrays.stream(model.successors().variablesOf(Objects.requireNonNull(step.operator()))))
                .filter(variable -> !visibility.linkedTo(variable).isEmpty())
                .distinct()
                .map(visibility.vocabulary()::whole)
                .toArray();
        Operator last = Objects.requireNonNull(steps.get(steps.size() - 1).operator());
        boolean waits = last.part() instanceof Placement.Timed;
        int price = waits
                ? WAITING_PRICE
                : blurred(found.cost() + scarcity(after)) + tariff.ofTime(found.begin()) - target.priority();
        return new Offer(
                IntStream.range(0, steps.size())
                        .mapToObj(step -> steps.get(step).forPeers(item, step, layout))
                        .toList(),
                reads,
                Mark.forPeers(marks, visibility),
                BASE_PRICE + price + target.urgency().degree() * URGENCY_PRICE,
                waits || terms.isPatient() ? 0 : tariff.ofTime(found.finish() - found.begin()),
                finish,
                Ints.all(reads, model.task()::isPublic));
    }

    private int scarcity(int[] after) {
        double share = reach.supplies().stream()
                .filter(supply -> supply.refills().length == 0 && supply.leftIn(state, layout) > 0)
                .mapToDouble(supply -> 1 - supply.leftIn(after, layout) / supply.leftIn(state, layout))
                .sum();
        return (int) (SCARCITY_PRICE * share);
    }

    private int blurred(int price) {
        return price + SearchSettings.percent(random.nextInt(-terms.blur(), terms.blur() + 1), price);
    }
}
