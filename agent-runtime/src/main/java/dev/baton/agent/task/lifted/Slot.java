package dev.baton.agent.task.lifted;

import java.util.BitSet;
import java.util.List;

/** A place in a binding, and the objects that may fill it. */
public record Slot(int index, int[] objects, BitSet allowed) {
    /** Runs the visitor once for each way to fill those of the slots that are unbound. */
    public static void forEachFilling(List<Slot> slots, int[] binding, Runnable visitor) {
        fill(slots, 0, binding, visitor);
    }

    private static void fill(List<Slot> slots, int next, int[] binding, Runnable visitor) {
        if (next == slots.size()) {
            visitor.run();
            return;
        }
        Slot slot = slots.get(next);
        if (binding[slot.index] != Pattern.UNBOUND) {
            fill(slots, next + 1, binding, visitor);
            return;
        }
        for (int object : slot.objects) {
            binding[slot.index] = object;
            fill(slots, next + 1, binding, visitor);
        }
        binding[slot.index] = Pattern.UNBOUND;
    }
}
