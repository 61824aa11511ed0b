package dev.baton.manager.cli.trace;

import dev.baton.broker.BrokerSettings;
import dev.baton.manager.cli.common.ListenOptions;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.console.Console;
import dev.baton.manager.network.monitoring.WebServer;
import java.nio.file.Path;

/** {@code baton replay --web}: the console of one trace, on loopback. */
final class WebReplay {
    private WebReplay() {}

    static int serve(Path trace, int port, Terminal terminal) {
        try (Console console = Console.of(trace);
                WebServer endpoint = ListenOptions.listen(BrokerSettings.LOOPBACK, port);
                Shutdown shutdown = Shutdown.serving(endpoint)) {
            endpoint.serve(console::addTo);
            terminal.result("The replay is at " + console.link(endpoint.url()) + "\n");
            terminal.notice("Open that link in a browser. Ctrl-C stops it.");
            return shutdown.await();
        }
    }
}
