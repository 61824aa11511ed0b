package dev.baton.manager.task;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Word;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a task's files: one by its name, or all the {@code .pddl} files in and below a folder that are not hidden. */
final class TaskFiles extends SimpleFileVisitor<Path> {
    private final Path folder;
    private final List<Path> found = new ArrayList<>();

    private TaskFiles(Path folder) {
        this.folder = folder;
    }

    /** In an order that depends on their names alone. */
    static List<Path> in(Path folder) {
        TaskFiles files = new TaskFiles(folder);
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, files);
        } catch (IOException e) {
            throw new InputException(folder + ": error: cannot list the task's files: " + e.getMessage());
        }
        return files.found.stream().sorted(Comparator.comparing(Path::toString)).toList();
    }

    /**
     * The file of this name, or else the only one that differs from it in letter case, kind of space or how accents are
     * composed. On the systems where many tasks are written, such names open the same file.
     */
    static Optional<Path> find(Path folder, String name) {
        Path exact = folder.resolve(name);
        if (Files.exists(exact)) {
            return Optional.of(exact);
        }
        Optional<Path> found = Optional.of(folder);
        for (String part : name.split("/", -1)) {
            found = found.flatMap(parent -> entryLike(parent, part));
        }
        return found;
    }

    private static Optional<Path> entryLike(Path folder, String name) {
        if (!name.isEmpty() && Files.exists(folder.resolve(name))) {
            return Optional.of(folder.resolve(name));
        }
        String wanted = plain(name);
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> alike =
                    entries.filter(entry -> plain(name(entry)).equals(wanted)).toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    private static String plain(String name) {
        return Normalizer.normalize(Word.fold(name), Normalizer.Form.NFKC);
    }

    /** A file's name without its extension. */
    static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** The folder that a file is in. */
    static Path folderOf(Path file) {
        return file.toAbsolutePath().resolve("..").normalize();
    }

    static String name(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
        return isHidden(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (!isHidden(file) && Word.fold(name(file)).endsWith(".pddl")) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (isHidden(file) || failure instanceof FileSystemLoopException) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }

    private boolean isHidden(Path path) {
        return !path.equals(folder) && name(path).startsWith(".");
    }
}
