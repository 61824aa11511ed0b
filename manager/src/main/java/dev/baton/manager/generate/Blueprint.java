package dev.baton.manager.generate;

/** A task's size and seed, from which its files follow. Every such task has a plan. */
public sealed interface Blueprint permits TransportTask, PictureTask {
    /** As {@code baton generate} calls it. */
    String domain();

    int agents();

    /** The command that writes this task. */
    String command();

    Folder files();

    /** The same task for a single agent, which knows everything. */
    Folder twin();
}
