package dev.baton.manager.network.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A disk that lists its steps and fails those that a test picks. A write that fails leaves half of its bytes. */
public final class FaultyDisk extends Disk {
    public static final String FULL = "No space left on device";

    /** Such as "write a.record.new", "rename a.record" (to that name), "delete a.void" and "sync". */
    final List<String> steps = new ArrayList<>();

    private volatile Predicate<String> fails = step -> false;
    private volatile long freeBytes = Long.MAX_VALUE;

    public void fail(Predicate<String> steps) {
        fails = steps;
    }

    public void fill() {
        freeBytes = 0;
        fail(step -> step.startsWith("write"));
    }

    public void mend() {
        freeBytes = Long.MAX_VALUE;
        fail(step -> false);
    }

    /** Nothing after so many more steps happens, as if the process were killed there. */
    void stopAfter(int count) {
        steps.clear();
        fail(step -> steps.size() > count);
    }

    @Override
    protected void write(Path file, byte[] content) throws IOException {
        try {
            take("write " + file.getFileName());
        } catch (IOException e) {
            Files.write(file, Arrays.copyOf(content, content.length / 2));
            throw e;
        }
        Files.write(file, content);
    }

    @Override
    protected void rename(Path from, Path to) throws IOException {
        take("rename " + to.getFileName());
        super.rename(from, to);
    }

    @Override
    protected void delete(Path file) throws IOException {
        take("delete " + file.getFileName());
        super.delete(file);
    }

    @Override
    protected void sync(Path folder) throws IOException {
        take("sync");
    }

    @Override
    protected long freeBytes(Path folder) {
        return freeBytes;
    }

    private void take(String step) throws IOException {
        steps.add(step);
        if (fails.test(step)) {
            throw new FileSystemException(step, null, FULL);
        }
    }
}
