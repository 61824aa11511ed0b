package dev.baton.manager.cli;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.plan.FmapCommand;
import java.util.stream.Stream;

/** The entry point of the jar that stands in for {@code FMAP.jar}. Its arguments are those of {@code baton fmap}. */
public final class FmapMain {
    private FmapMain() {}

    public static void main(String[] args) {
        int status = Main.run(
                Stream.concat(Stream.of(FmapCommand.NAME), Stream.of(args)).toArray(String[]::new));
        System.exit(statusFor(status));
    }

    /** To unified-planning, status 0 with "error" in the output is a proof that there is no plan, and any other a crash. */
    static int statusFor(int status) {
        return status == ExitStatus.UNSOLVABLE ? ExitStatus.SUCCESS : status;
    }
}
