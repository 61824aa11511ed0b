package dev.baton.agent.task.lifted;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Expression;
import java.util.Map;

/** A numeric expression, with a pattern for each fluent that it reads. */
public record Term(Expression expression, Map<Atom, Pattern> patterns) {}
