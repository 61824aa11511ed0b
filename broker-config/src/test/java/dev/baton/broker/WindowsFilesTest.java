package dev.baton.broker;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A file system in memory that is like that of Windows, and on which everyone may read a new file. */
class WindowsFilesTest {
    private static final AclEntry EVERYONE_READS = AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPrincipal(() -> "Everyone")
            .setPermissions(AclEntryPermission.READ_DATA)
            .build();

    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows().toBuilder()
            .setAttributeViews("basic", "owner", "acl")
            .setDefaultAttributeValue("acl:acl", List.of(EVERYONE_READS))
            .build());
    private final Path home = windows.getPath("C:\\baton");

    @AfterEach
    void close() throws IOException {
        windows.close();
    }

    @Test
    void theKeyAndThePasswordsAreTheirOwnersAlone() throws IOException {
        Logins.in(home).publish(home);

        assertThat(aclOf(Files.createFile(home.resolve("ordinary")))).containsExactly(EVERYONE_READS);
        for (String secret : List.of("key", "manager/password", "client/password", "pool/password")) {
            assertThat(onlyEntryOf(home.resolve("logins").resolve(secret)).flags())
                    .isEmpty();
        }
    }

    @Test
    void aLockedFolderIsItsOwnersAloneWithAllThatIsMadeInIt() throws IOException {
        new LockedFolder(home.resolve("tasks"), "taken").close();

        assertThat(onlyEntryOf(home.resolve("tasks")).flags())
                .containsOnly(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT);
    }

    /** Checks that it is the owner's. */
    private static AclEntry onlyEntryOf(Path path) throws IOException {
        assertThat(aclOf(path)).hasSize(1);
        AclEntry entry = aclOf(path).get(0);
        assertThat(entry.principal()).isEqualTo(Files.getOwner(path));
        assertThat(entry.type()).isEqualTo(AclEntryType.ALLOW);
        assertThat(entry.permissions()).contains(AclEntryPermission.READ_DATA, AclEntryPermission.WRITE_DATA);
        return entry;
    }

    private static List<AclEntry> aclOf(Path path) throws IOException {
        return Files.getFileAttributeView(path, AclFileAttributeView.class).getAcl();
    }
}
