package dev.baton.manager.network.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a task's files, the store gives what was written or says that the task is damaged. */
class DamageTest extends StoreFixture {
    @ParameterizedTest
    @CsvSource({"submission, WAITING", "record, SOLVED"})
    void everyFlippedBitAndEveryCutIsDamage(String kind, Stage stage) throws IOException {
        add("t");
        store.save(record("t", stage));
        List<String> missed = new ArrayList<>();

        forEachDamage(folder.resolve("t." + kind), 0, damage -> {
            if (!isDamaged(() -> read("t", kind)) || (damage.startsWith("cut") && !isDamaged(() -> store.check("t")))) {
                missed.add(damage);
            }
        });

        assertThat(missed).isEmpty();
        assertThat(store.check("t").getStage()).isEqualTo(stage);
    }

    @ParameterizedTest
    @EnumSource(names = {"WAITING", "RUNNING", "CANCELLED"})
    @Tag("slow")
    @EnabledIfSystemProperty(named = "slow", matches = "true")
    void soItIsInEveryOtherKindOfRecord(Stage stage) throws IOException {
        everyFlippedBitAndEveryCutIsDamage("record", stage);
    }

    @Test
    void aReleasedRecordWithAFlippedBitOrACutIsReadOrDamaged() throws IOException {
        copyReleased("9d9338e3a1d9");
        Path file = folder.resolve("9d9338e3a1d9.record");

        assertOnlyReadOrDamaged("9d9338e3a1d9", file, (int) Files.size(file) - 120);
    }

    @Test
    @Tag("slow")
    @EnabledIfSystemProperty(named = "slow", matches = "true")
    void soIsAllOfAReleasedResultBehindItsSchema() throws IOException {
        copyReleased(RELEASED_SOLVED);
        Path file = folder.resolve(RELEASED_SOLVED + ".record");

        assertOnlyReadOrDamaged(
                RELEASED_SOLVED, file, Files.readString(file, ISO_8859_1).indexOf("baton.format"));
    }

    @Test
    void aReleasedFileWithAnotherSchemaIsDamageAndNotReadWithDefaults() throws IOException {
        copyReleased(RELEASED_SOLVED);
        Path file = folder.resolve(RELEASED_SOLVED + ".record");
        Files.writeString(
                file, Files.readString(file, ISO_8859_1).replace("\"estimates\"", "\"estimater\""), ISO_8859_1);

        assertDamaged(RELEASED_SOLVED, ".record cannot be parsed");
    }

    @Test
    void bytesAfterTheEndAreDamage() throws IOException {
        add("t");
        Files.write(folder.resolve("t.record"), new byte[1], StandardOpenOption.APPEND);

        assertDamaged("t", "t.record does not match its checksum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"submission", "record"})
    void aDeletedFileIsDamageAndTheOtherStillNamesTheTask(String kind) throws IOException {
        add("t");
        Files.delete(folder.resolve("t." + kind));

        assertThat(store.recover()).containsExactly("t");
        assertDamaged("t", "t." + kind + " is missing");
        assertThat(store.describe("t", "why"))
                .extracting(TaskStatus::getTitle, TaskStatus::getStage, TaskStatus::getDetail)
                .containsExactly("title", Stage.DAMAGED, "why");
    }

    @Test
    void anEndedTaskIsMissedEvenWithBothFilesDeleted() throws IOException {
        add("t");
        store.save(record("t", Stage.SOLVED));
        Files.delete(folder.resolve("t.record"));
        Files.delete(folder.resolve("t.submission"));

        assertThat(store.recover()).containsExactly("t");
        assertDamaged("t", "is missing");
    }

    @ParameterizedTest
    @CsvSource({"u.record, t.record", "u.submission, t.submission", "t.submission, t.record"})
    void aFileInAnothersPlaceIsDamage(String source, String target) throws IOException {
        add("t");
        add("u");
        Files.copy(folder.resolve(source), folder.resolve(target), REPLACE_EXISTING);

        assertDamaged("t", target + " does not match its checksum");
        assertThat(store.check("u").getStage()).isEqualTo(Stage.WAITING);
    }

    @ParameterizedTest
    @ValueSource(strings = {".submission", ".record"})
    void soIsAReleasedOne(String kind) throws IOException {
        copyReleased("");
        Files.copy(folder.resolve("9d9338e3a1d9" + kind), folder.resolve(RELEASED_SOLVED + kind), REPLACE_EXISTING);

        assertDamaged(RELEASED_SOLVED, kind + " does not describe this task");
    }

    @Test
    void anEarlierRecordDoesNotBringAnEndedTaskBack() throws IOException {
        add("t");
        byte[] waiting = Files.readAllBytes(folder.resolve("t.record"));
        store.save(record("t", Stage.CANCELLED));
        Files.write(folder.resolve("t.record"), waiting);

        assertDamaged("t", "t.record has been replaced by an earlier copy");
    }

    @Test
    void norDoesOneFromBeforeAnUpgradePass() throws IOException {
        copyReleased(RELEASED_SOLVED);
        store.upgrade(RELEASED_SOLVED);
        copyReleased(RELEASED_SOLVED + ".record");

        assertDamaged(RELEASED_SOLVED, ".record has been replaced by an earlier copy");
    }

    @Test
    void aLaterFormatIsNamedAndLeftAsItIs() throws IOException {
        add("t");
        Files.writeString(folder.resolve("t.record"), "baton-store 3 whatever");

        store.recover();

        assertDamaged("t", "t.record says that it has format 3, and this Baton reads up to 2");
        assertThat(folder.resolve("t.record")).hasContent("baton-store 3 whatever");
    }

    /** Format 1 has no checksum, so a flip may go unseen. No cut does, and nothing else is thrown. */
    private void assertOnlyReadOrDamaged(String task, Path file, int from) throws IOException {
        List<String> missed = new ArrayList<>();
        forEachDamage(file, from, damage -> {
            if (!isDamaged(() -> store.check(task))) {
                missed.add(damage);
            }
        });
        assertThat(missed).allMatch(damage -> damage.startsWith("bit"));
    }

    private void assertDamaged(String task, String words) {
        assertThatThrownBy(() -> store.check(task))
                .isInstanceOf(DamagedTaskException.class)
                .hasMessageContaining(words);
    }

    private Object read(String task, String kind) {
        return kind.equals("record") ? store.record(task) : store.submission(task);
    }

    private static boolean isDamaged(Runnable reading) {
        try {
            reading.run();
            return false;
        } catch (DamagedTaskException e) {
            return true;
        }
    }

    /** Does each damage from an offset on, one at a time, and leaves the file whole. */
    private static void forEachDamage(Path path, int from, Consumer<String> check) throws IOException {
        byte[] whole = Files.readAllBytes(path);
        assertThat(from).isBetween(0, whole.length - 100);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            for (int offset = whole.length - 1; offset >= from; offset--) {
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    file.seek(offset);
                    file.write(whole[offset] ^ (1 << bit));
                    check.accept("bit " + bit + " of byte " + offset);
                }
                file.seek(offset);
                file.write(whole[offset]);
            }
            for (int length = whole.length - 1; length >= from; length--) {
                file.setLength(length);
                check.accept("cut to " + length);
            }
        }
        Files.write(path, whole);
    }
}
