package dev.baton.manager.task;

import dev.baton.agent.language.reader.DialectEvidence;
import dev.baton.agent.language.syntax.ParsedFile;

/** A parsed domain and problem under an agent's name. Alone in a task, it may turn out to hold many agents. */
record ParsedAgent(String name, ParsedFile domain, ParsedFile problem) {
    DialectEvidence evidence() {
        return new DialectEvidence(domain, problem);
    }
}
