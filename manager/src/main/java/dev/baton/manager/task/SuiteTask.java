package dev.baton.manager.task;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * One task of a {@link Suite}.
 *
 * @param name such as {@code depot/pfile1}: its domain, a slash, and its own name
 * @param paths its folder, or its domain file and its problem file
 */
public record SuiteTask(String name, List<Path> paths) {
    public LoadedTask load(Limits limits) {
        TaskLoader loader = new TaskLoader(limits);
        return paths.size() == 1 ? loader.folder(paths.get(0)) : loader.files(paths.get(0), paths.get(1));
    }

    /** Of the contents of its files, which tells it from another task of the same name. */
    public String checksum() {
        CRC32 sum = new CRC32();
        for (Path file : files()) {
            try {
                sum.update(Files.readAllBytes(file));
            } catch (IOException e) {
                throw new InputException(file + ": error: cannot read this file");
            }
        }
        // The letter keeps a spreadsheet from reading a number.
        return "c" + HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private List<Path> files() {
        if (paths.size() > 1) {
            return paths;
        }
        List<Path> files = new ArrayList<>(TaskFiles.in(paths.get(0)));
        Scenario.file(paths.get(0)).ifPresent(files::add);
        return files;
    }
}
