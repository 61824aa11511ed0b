package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Formula;

/** A ground literal that is out of an agent's reach. The agent is named, since a {@link View} is costly to compare. */
record Lack(String agent, Formula.Literal literal) {
    Lack(View agent, Formula.Literal literal) {
        this(agent.name(), literal);
    }
}
