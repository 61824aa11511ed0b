package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Formula;

/** A ground literal that is out of an agent's reach. The agent is named, since a {@link AgentView} is costly to compare. */
record MissingLiteral(String agent, Formula.Literal literal) {
    MissingLiteral(AgentView agent, Formula.Literal literal) {
        this(agent.name(), literal);
    }
}
