package dev.baton.manager.cli;

import dev.baton.agent.language.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The data folder. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "FOLDER",
            defaultValue = "${env:BATON_HOME}",
            description = "The folder of logins and tasks (BATON_HOME; ~/.baton by default).")
    String folder = "";

    Path path() {
        return folder == null || folder.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".baton")
                : Path.of(folder);
    }

    InputException unusable(IOException cause) {
        return new InputException("error: cannot use the data folder " + path() + ": " + explain(cause));
    }

    /** The message of these two is only a path. */
    static String explain(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "no permission for " + failure.getMessage();
        }
        return failure.getMessage() + (failure instanceof FileAlreadyExistsException ? " is not a folder" : "");
    }
}
