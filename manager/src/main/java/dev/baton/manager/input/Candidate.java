package dev.baton.manager.input;

import dev.baton.agent.language.Definition;
import dev.baton.agent.language.Marks;

/** A parsed domain and problem under an agent's name. Alone in a task, it may turn out to hold many agents. */
record Candidate(String name, Definition domain, Definition problem) {
    Marks marks() {
        return new Marks(domain, problem);
    }
}
