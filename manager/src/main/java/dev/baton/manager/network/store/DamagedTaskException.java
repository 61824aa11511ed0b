package dev.baton.manager.network.store;

import dev.baton.manager.network.TaskRecords;

/** A task's files are not as the manager wrote them. The message is written for the user. */
public final class DamagedTaskException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String task;
    private final String damage;

    /** @param damage what is wrong, such as "a1.record is missing" */
    public DamagedTaskException(String task, String damage) {
        super(TaskRecords.describeDamage(task, damage), null, false, false);
        this.task = task;
        this.damage = damage;
    }

    public String task() {
        return task;
    }

    public String damage() {
        return damage;
    }
}
