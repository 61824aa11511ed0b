package dev.baton.manager.plan;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrder;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.SeenStep;
import dev.baton.schema.Support;
import dev.baton.schema.Timing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the agents' parts of a plan. Parts that do not fit together are a fault of Baton's, and raise {@link
 * IllegalStateException}.
 */
public final class PlanAssembly {
    private static final Comparator<CausalLink> LINK_ORDER = Comparator.comparingInt(CausalLink::consumer)
            .thenComparingInt(CausalLink::producer)
            .thenComparing(CausalLink::fluent, String.CASE_INSENSITIVE_ORDER);

    private record Owned(String agent, OwnStep step) {}

    private final List<String> roster;
    private final List<PlanPart> parts;
    private final List<Owned> steps = new ArrayList<>();
    /** From the id that the agents gave a step to its place in {@link #steps}. */
    private final Map<Integer, Integer> places = new HashMap<>();

    private final List<Ordering> stated = new ArrayList<>();
    private final PartialOrder order;

    /** By the ids that the agents gave the steps; empty unless the task is temporal. */
    private final Map<Integer, PartialOrderPlan.Slot> slots;
    /** Each step's id in the finished plan, by place. */
    private final int[] ids;

    /** @param parts in roster order */
    public PlanAssembly(List<String> roster, List<PlanPart> parts) {
        this.roster = roster;
        this.parts = parts;
        for (int agent = 0; agent < parts.size(); agent++) {
            for (OwnStep step : parts.get(agent).getSteps()) {
                if (places.putIfAbsent(step.getId(), steps.size()) != null) {
                    throw new IllegalStateException("step " + step.getId() + " was reported twice");
                }
                steps.add(new Owned(roster.get(agent), step));
            }
        }
        for (PlanPart part : parts) {
            part.getOrderings()
                    .forEach(pair -> stated.add(new Ordering(place(pair.getBefore()), place(pair.getAfter()))));
            part.getCausalLinks().stream()
                    .filter(link -> link.getProducer() != null && link.getConsumer() != null)
                    .forEach(link -> stated.add(new Ordering(place(link.getProducer()), place(link.getConsumer()))));
        }
        order = PartialOrder.of(steps.size(), stated)
                .orElseThrow(() -> new IllegalStateException("the agents' orderings form a cycle"));
        Map<Integer, Timing> timings = steps.stream()
                .map(Owned::step)
                .filter(step -> step.getTiming() != null)
                .collect(Collectors.toMap(OwnStep::getId, OwnStep::getTiming));
        slots = Slots.of(
                timings, parts.stream().flatMap(part -> part.getGaps().stream()).toList());
        ids = numberByTime(
                steps.size(),
                Comparator.<Integer, BigDecimal>comparing(place ->
                                slot(place).map(PartialOrderPlan.Slot::start).orElse(BigDecimal.ZERO))
                        .thenComparingInt(order::time));
    }

    private Optional<PartialOrderPlan.Slot> slot(int place) {
        return Optional.ofNullable(slots.get(steps.get(place).step().getId()));
    }

    private static int[] numberByTime(int size, Comparator<Integer> earlier) {
        List<Integer> byTime = IntStream.range(0, size).boxed().sorted(earlier).toList();
        int[] ids = new int[size];
        for (int rank = 0; rank < size; rank++) {
            ids[byTime.get(rank)] = rank + 1;
        }
        return ids;
    }

    public PartialOrderPlan plan() {
        List<CausalLink> links = links(parts.stream());
        Set<Ordering> orderings = new TreeSet<>();
        stated.stream()
                .filter(order::isNeeded)
                .forEach(needed -> orderings.add(new Ordering(ids[needed.before()], ids[needed.after()])));
        links.stream()
                .filter(CausalLink::joinsSteps)
                .forEach(link -> orderings.add(new Ordering(link.producer(), link.consumer())));
        List<Step> numbered = IntStream.range(0, steps.size())
                .mapToObj(this::step)
                .sorted(Comparator.comparingInt(Step::id))
                .toList();
        return new PartialOrderPlan(numbered, List.copyOf(orderings), links);
    }

    PlanView view(int agent) {
        PlanPart part = parts.get(agent);
        Map<Integer, PlanView.Outline> told = new TreeMap<>();
        for (SeenStep seen : part.getView()) {
            told.put(
                    ids[place(seen.getId())],
                    new PlanView.Outline(List.copyOf(seen.getPreconditions()), List.copyOf(seen.getEffects())));
        }
        return new PlanView(roster.get(agent), told, links(Stream.of(part)));
    }

    private Step step(int place) {
        Owned owned = steps.get(place);
        return new Step(
                ids[place],
                order.time(place),
                owned.agent(),
                owned.step().getAction(),
                List.copyOf(owned.step().getArguments()),
                slot(place));
    }

    /** Each link once, as the first agent to report it spells it. */
    private List<CausalLink> links(Stream<PlanPart> from) {
        Set<CausalLink> links = new TreeSet<>(LINK_ORDER);
        from.flatMap(part -> part.getCausalLinks().stream()).map(this::link).forEach(links::add);
        return List.copyOf(links);
    }

    private CausalLink link(Support support) {
        return new CausalLink(
                support.getProducer() == null ? CausalLink.INIT : ids[place(support.getProducer())],
                support.getConsumer() == null ? CausalLink.GOAL : ids[place(support.getConsumer())],
                support.getFluent());
    }

    private int place(int agentsId) {
        Integer place = places.get(agentsId);
        if (place == null) {
            throw new IllegalStateException("no agent reported step " + agentsId);
        }
        return place;
    }
}
