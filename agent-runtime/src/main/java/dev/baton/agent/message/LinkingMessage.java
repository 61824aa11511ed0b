package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Linking;
import dev.baton.schema.Performative;
import dev.baton.schema.Scope;
import java.util.List;

/** The sender's sharing rules, or links that it has newly found. Each scope goes only to its members. */
public record LinkingMessage(boolean news, List<Scope> scopes) implements Message {
    @Override
    public Packet encode() {
        return new Packet(Performative.INFORM, new Linking(news), List.of(), scopes);
    }

    static LinkingMessage decode(Packet packet) {
        return new LinkingMessage(((Linking) packet.body()).getNews(), packet.scopes());
    }
}
