package dev.baton.agent.message;

import dev.baton.agent.message.PathMessage.StepEffects;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Bid;
import dev.baton.schema.Bids;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the sender offers in one round of an auction. */
public record BidsMessage(List<Offer> offers) implements Message {
    /**
     * Steps to add to the path.
     *
     * @param steps each with the offer's position as its leg
     * @param reads a fluent for each variable that they read
     * @param delay by how much accepting it would raise the prices of the sender's other offers
     * @param finish the makespan of the path with them, in ticks
     * @param open whether all agents see all that it does to shared variables
     */
    public record Offer(
            List<StepEffects> steps,
            int[] reads,
            List<Stamp> stamps,
            int price,
            int delay,
            long finish,
            boolean open) {}

    @Override
    public Packet encode() {
        List<Bid> bids = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (Offer offer : offers) {
            offer.steps.forEach(step -> step.addTo(statements));
            statements.add(new Statement(Relation.PRECONDITION, bids.size(), 0, 0, offer.reads));
            offer.stamps.forEach(stamp -> statements.add(stamp.say(bids.size())));
            bids.add(new Bid(offer.steps.size(), offer.price, offer.delay, offer.finish, offer.open));
        }
        return new Packet(Performative.PROPOSE, new Bids(bids), statements);
    }

    static BidsMessage decode(Packet packet) {
        Bids body = (Bids) packet.body();
        Map<Integer, List<Statement>> byItem =
                packet.statements().stream().collect(Collectors.groupingBy(Statement::item));
        List<Offer> offers = new ArrayList<>();
        for (Bid bid : body.getBids()) {
            int item = offers.size();
            List<Statement> said = byItem.getOrDefault(item, List.of());
            offers.add(new Offer(
                    IntStream.range(0, bid.getSteps())
                            .mapToObj(step -> StepEffects.of(
                                    item,
                                    step,
                                    said.stream()
                                            .filter(one -> one.step() == step)
                                            .toList()))
                            .toList(),
                    Packet.join(said.stream()
                            .filter(one -> one.relation() == Relation.PRECONDITION)
                            .map(Statement::fluents)),
                    said.stream().flatMap(Stamp::in).toList(),
                    bid.getPrice(),
                    bid.getDelay(),
                    bid.getFinish(),
                    bid.getOpen()));
        }
        return new BidsMessage(offers);
    }
}
