package dev.baton.manager.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which release of Baton this is. */
public final class Release {
    private static final String WRITTEN_BY_THE_BUILD = "/dev/baton/manager/cli/version.properties";

    private Release() {}

    public static String current() {
        Properties build = new Properties();
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream(WRITTEN_BY_THE_BUILD))) {
            build.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build.getProperty("version", "");
    }
}
