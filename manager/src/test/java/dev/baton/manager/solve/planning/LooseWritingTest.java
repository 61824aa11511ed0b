package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people leave out of a task, or add to it, does not change its plan. */
class LooseWritingTest {
    private static final String TASK = """
            (:requirements :typing :negative-preconditions :multi-agent :unfactored-privacy)
            (:types room agent) (:constants Salón - room)
            (:predicates (lit ?r - room) (:private ?agent - agent (in ?agent - agent ?r - room)))
            (:action Enter :agent ?a - agent :parameters (?r - room) :effect (in ?a ?r))
            (:action Light :agent ?a - agent :precondition (and (in ?a salón) (not (lit salón))) :effect (lit salón))
            ===
            (:objects Zoë - agent hall - room) (:init (lit hall)) (:goal (lit salón))
            """;

    @TempDir
    Path folder;

    /** Each row replaces what an expression matches in the task. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ===                                      | ===                                 | 0
            \\(:requirements.*                       | ''                                  | 0
            :typing :negative-preconditions          | :strips                             | 0
            room agent                               | room                                | 0
            :init                                    | :init (not (lit salón))             | 0
            :effect \\(in                            | :precondition () :effect (in        | 0
            :effect \\(in                            | :precondition (and) :effect (in     | 0
            \\(and \\(in                             | (and () (and) (in                   | 0
            in \\?agent - agent                      | in ?who - agent                     | 0
            \\(in (\\?\\w+(?: - agent)?) ([^)]*)\\)  | (in $2 $1)                          | 0
            (?s)\\(:constants (.*?)\\)(.*:objects)   | $2 $1                               | 0
            \\(:goal .*                              | $0)                                 | 1
            :init                                    | :init (lit halll)                   | 1
            :init                                    | :init (litt salón)                  | 1
            """)
    void thePlanIsThatOfTheCleanTask(String written, String instead, int warnings) {
        assertThat(TASK).containsPattern(written);
        String[] files = TASK.replaceAll(written, instead).split("===", 2);

        Team team = new InlineTask(folder).unfactored(files[0], files[1]);

        assertThat(team.steps(Strategy.AUTO)).containsExactly("Enter Zoë Salón", "Light Zoë");
        assertThat(team.task().warnings()).hasSize(warnings);
    }
}
