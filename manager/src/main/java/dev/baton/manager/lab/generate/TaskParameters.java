package dev.baton.manager.lab.generate;

/** The size and seed of a task in one of the paper's domains, from which its files follow. Every such task has a plan. */
public sealed interface TaskParameters permits TransportTask, PictureTask {
    /** As {@code baton generate} calls it. */
    String domain();

    int agents();

    /** The command that writes this task. */
    String command();

    GeneratedFiles files();

    /** The same task for a single agent, which knows everything. */
    GeneratedFiles twin();
}
