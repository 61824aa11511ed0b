package dev.baton.manager.cli.common;

import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The data folder. */
public final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "FOLDER",
            defaultValue = "${env:BATON_HOME}",
            description = "The folder of logins and tasks (BATON_HOME; ~/.baton by default).")
    String folder = "";

    public Path path() {
        return folder == null || folder.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".baton")
                : Path.of(folder);
    }

    public InputException unusable(IOException cause) {
        return new InputException("error: cannot use the data folder " + path() + ": " + explain(cause));
    }

    /** The message of these two is only a path. */
    public static String explain(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "no permission for " + failure.getMessage();
        }
        return failure.getMessage() + (failure instanceof FileAlreadyExistsException ? " is not a folder" : "");
    }
}
