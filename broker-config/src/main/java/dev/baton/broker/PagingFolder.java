package dev.baton.broker;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.activemq.artemis.utils.FileUtil;

/** The folder where one broker at a time puts the messages that do not fit in memory. It starts and ends empty. */
final class PagingFolder implements AutoCloseable {
    private final LockedFolder parent;
    private final Path folder;

    PagingFolder(Path home, BrokerRole role) throws IOException {
        parent = new LockedFolder(
                role.folderIn(home),
                "another broker is using " + home + "; of a pair, one needs --primary and the other --backup");
        folder = role.folderIn(home).resolve("scratch");
        FileUtil.deleteDirectory(folder.toFile());
    }

    /** Artemis makes it, with the folders that it needs inside. */
    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        if (parent.isHeld()) {
            FileUtil.deleteDirectory(folder.toFile());
            parent.close();
        }
    }
}
