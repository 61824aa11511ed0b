package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Performative;
import dev.baton.schema.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One pass of scheduling a path: when the sender's steps touch shared variables.
 *
 * @param stamps by position in the path, for the steps whose times have changed since the last pass
 * @param extras in the first pass, its positions that are no steps of the plan
 * @param finish when its last step ends, in ticks
 * @param failed whether its steps cannot be timed, or break one of its constraints
 */
public record TimesMessage(
        SortedMap<Integer, List<Stamp>> stamps, List<Extra> extras, long finish, boolean news, boolean failed)
        implements Message {
    /** The end of the step that starts at position {@code of}, or a timed literal. */
    public record Extra(int position, int of) {
        public static final int TIMED_LITERAL = -1;
    }

    @Override
    public Packet encode() {
        List<Statement> statements = new ArrayList<>();
        stamps.forEach((position, ofStep) -> ofStep.forEach(stamp -> statements.add(stamp.say(position))));
        Times body = new Times(Packet.toPairs(extras, Extra::position, Extra::of), finish, news, failed);
        return new Packet(Performative.INFORM, body, statements);
    }

    static TimesMessage decode(Packet packet) {
        SortedMap<Integer, List<Stamp>> stamps = new TreeMap<>();
        for (Statement said : packet.statements()) {
            Stamp.in(said).forEach(stamps.computeIfAbsent(said.item(), unused -> new ArrayList<>())::add);
        }
        Times body = (Times) packet.body();
        return new TimesMessage(
                stamps,
                Packet.fromPairs(body.getExtras(), Extra::new),
                body.getFinish(),
                body.getNews(),
                body.getFailed());
    }
}
