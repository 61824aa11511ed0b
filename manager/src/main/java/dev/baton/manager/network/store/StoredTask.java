package dev.baton.manager.network.store;

import dev.baton.manager.network.TaskRecords;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The files of one task: what they are called, and what they must say if they belong together. */
record StoredTask(Path folder, String task) {
    /** The name of any task's file. The first group is the task's id. */
    static final Pattern NAME =
            Pattern.compile("(" + TaskRecords.ID + ")\\.(submission|record|ended|void|\\d+\\.trace)");

    StoredTask {
        if (!TaskRecords.isId(task)) {
            throw new IllegalArgumentException("Not a task's id: " + task);
        }
    }

    /** Written once. The task exists for as long as a file has this name. */
    StoredFile submissionFile() {
        return new StoredFile(file("submission"));
    }

    /** What the submission is called while its task is being added or removed. */
    Path voidFile() {
        return file("void");
    }

    /** Replaced at each attempt, and at the end. */
    StoredFile recordFile() {
        return new StoredFile(file("record"));
    }

    /** Empty, and made once the record has a result. It gives away an earlier record that is put back. */
    Path endMark() {
        return file("ended");
    }

    Path trace(int attempt) {
        return file(attempt + ".trace");
    }

    Submission submission() throws IOException {
        Submission submission = submissionFile().read(Submission.getClassSchema(), Submission.class);
        if (!submission.getTask().equals(task) || !TaskRecords.isWellFormed(submission)) {
            throw submissionFile().damaged("does not describe this task");
        }
        return submission;
    }

    TaskRecord record() throws IOException {
        TaskRecord record = recordFile().read(TaskRecord.getClassSchema(), TaskRecord.class);
        if (!record.getStatus().getTask().equals(task)) {
            throw recordFile().damaged("does not describe this task");
        }
        return record;
    }

    /** Checks the files, each alone and against one another. */
    TaskStatus check() throws IOException {
        boolean upgraded = !submissionFile().isUnchecked();
        if (upgraded) {
            submissionFile().verify();
        }
        TaskStatus status = record().getStatus();
        if (!upgraded) {
            Submission submission = submission();
            if (!submission.getTitle().equals(status.getTitle())
                    || !roster(submission).equals(status.getRoster())) {
                throw recordFile().damaged("does not agree with the submission");
            }
        }
        // An upgrade rewrites the record first.
        boolean older = upgraded && recordFile().isUnchecked();
        if (older || (Files.exists(endMark()) && !TaskRecords.hasEnded(status))) {
            throw recordFile().damaged("has been replaced by an earlier copy");
        }
        return status;
    }

    /** Lists a damaged task with what either of its files still tells. */
    TaskStatus describe(String damage) {
        try {
            return TaskRecords.damaged(record().getStatus(), damage);
        } catch (IOException | DamagedTaskException | OutOfMemoryError noRecord) {
            try {
                Submission submission = submission();
                return describe(submission.getTitle(), roster(submission), damage);
            } catch (IOException | DamagedTaskException | OutOfMemoryError noSubmission) {
                return describe("(unknown)", List.of(), damage);
            }
        }
    }

    private TaskStatus describe(String title, List<String> roster, String damage) {
        long written = submissionFile().path().toFile().lastModified();
        return new TaskStatus(task, title, written, roster, Stage.DAMAGED, damage, "", 0, 0, null, 0L, null);
    }

    private Path file(String kind) {
        return folder.resolve(task + "." + kind);
    }

    private static List<String> roster(Submission submission) {
        return submission.getAssignments().get(0).getRoster();
    }
}
