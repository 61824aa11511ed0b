package dev.baton.manager.task;

import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;

/**
 * Whose the files of a folder seem to be.
 *
 * @param doubts why that may be wrong; a folder with any is not read as a task
 */
public record Pairing(List<AgentPaths> agents, List<String> doubts) {
    static Pairing of(Path folder, List<ParsedAgent> candidates, List<String> doubts) {
        FileSystem files = folder.getFileSystem();
        return new Pairing(
                candidates.stream()
                        .map(agent -> new AgentPaths(
                                agent.name(),
                                files.getPath(agent.domain().file().name()),
                                files.getPath(agent.problem().file().name())))
                        .toList(),
                List.copyOf(doubts));
    }
}
