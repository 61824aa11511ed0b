package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder that a test fills with a task's files. */
record TaskFolder(Path path) {
    TaskFolder domain(String file, String name, String sections) {
        return write(file, "(define (domain " + name + ")\n" + sections + ")");
    }

    TaskFolder problem(String file, String name, String sections) {
        return write(file, "(define (problem " + name + ")\n" + sections + ")");
    }

    TaskFolder write(String file, String text) {
        try {
            Files.createDirectories(path.resolve(file).getParent());
            Files.writeString(path.resolve(file), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    LoadedTask load() {
        return new TaskLoader(Limits.DEFAULT).folder(path);
    }

    /** Each agent as "name domain problem". */
    List<String> roster() {
        return load().agents().stream()
                .map(agent -> local(agent.name() + " " + agent.domain().name() + " "
                        + agent.problem().name()))
                .toList();
    }

    String errors() {
        return errors(Limits.DEFAULT);
    }

    String errors(Limits limits) {
        InputException error = catchThrowableOfType(InputException.class, () -> new TaskLoader(limits).folder(path));
        assertThat(error).as("the expected error").isNotNull();
        return local(error.getMessage());
    }

    private String local(String text) {
        return text.replace(path + path.getFileSystem().getSeparator(), "");
    }
}
