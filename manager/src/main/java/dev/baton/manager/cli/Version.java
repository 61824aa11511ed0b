package dev.baton.manager.cli;

import dev.baton.manager.trace.Release;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"baton " + Release.current()};
    }
}
