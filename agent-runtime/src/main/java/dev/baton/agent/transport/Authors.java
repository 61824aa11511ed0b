package dev.baton.agent.transport;

import dev.baton.schema.News;
import dev.baton.schema.Query;
import java.util.regex.Pattern;
import org.apache.avro.specific.SpecificRecord;

/**
 * Who may have written each message of the control plane. The broker's rights say the same, and this holds where they
 * are set too wide. On a stock broker the manager's login may have any name, so it is known by not being another kind's.
 */
final class Authors {
    private static final Pattern AGENT = Pattern.compile("(pool|agent|agentx)-.*");
    private static final String CLIENT = "baton-client";

    private Authors() {}

    /** @param login what the broker stamped on the message */
    static void check(SpecificRecord message, String login) throws UnreadableMessageException {
        if (message instanceof News news && !login.equals(news.getHost())) {
            throw new UnreadableMessageException(login + " sent it under another's name");
        }
        boolean agentsMay = message instanceof News;
        boolean clientsMay = message instanceof Query;
        if ((AGENT.matcher(login).matches() && !agentsMay) || (login.equals(CLIENT) && !clientsMay)) {
            throw new UnreadableMessageException(
                    login + " may send no " + message.getSchema().getName());
        }
    }
}
