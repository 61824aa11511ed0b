package dev.baton.manager.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.network.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullDiskTest {
    @Test
    void aRecordingStopsShortOfTheSpareSpaceAndThrowsNothing(@TempDir Path folder) {
        long moreThanAnyDisk = Long.MAX_VALUE / 2;
        TraceFile file = new TraceFile(folder.resolve("t.trace"), false, TraceFile.UNLIMITED, moreThanAnyDisk);

        Recorder recorder = new Recorder(file, Samples.task("t", "a").getAssignments());
        recorder.flush();
        recorder.end("solved");

        assertThat(file.trouble()).contains("the disk is nearly full");
        assertThat(file.path()).isEmptyFile();
    }
}
