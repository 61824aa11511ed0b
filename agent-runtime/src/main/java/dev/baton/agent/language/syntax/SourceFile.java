package dev.baton.agent.language.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The text of a file.
 *
 * @param name what messages call it
 */
public record SourceFile(String name, String text) {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    /** Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252, or throws an {@link InputException} that says why not. */
    public static SourceFile read(Path path, Limits limits) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + ": error: this is a folder, where a file is needed");
        }
        int most = (int) Math.min(limits.fileBytes(), LARGEST_ARRAY);
        try (InputStream in = Files.newInputStream(path)) {
            // A pipe has no size, so the bytes are counted as well.
            requireSize(path.toString(), Files.size(path), most);
            byte[] bytes = in.readNBytes(most + 1);
            requireSize(path.toString(), bytes.length, most);
            return new SourceFile(path.toString(), Encodings.decode(bytes));
        } catch (NoSuchFileException e) {
            throw new InputException(path + ": error: there is no such file");
        } catch (AccessDeniedException e) {
            throw new InputException(path + ": error: no permission to read this file");
        } catch (IOException e) {
            throw new InputException(path + ": error: cannot read this file: " + e.getMessage());
        }
    }

    private static void requireSize(String name, long size, long limit) {
        if (size > limit) {
            throw new InputException(name + ": error: the file is larger than the limit of " + limit
                    + " bytes; raise it with --max-file-size");
        }
    }

    /** An error that shows the place {@code offset} characters into the text. */
    public InputException error(int offset, String message) {
        return new InputException(Excerpt.render(this, offset, "error: " + message));
    }
}
