package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Bounds the API's requests that are at work or waiting, so that the web server has threads left for {@code /health}. */
final class RequestLimit implements Filter {
    /** How long a request waits for memory. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    static final String RETRY_SECONDS = "5";
    static final int MOST_REQUESTS = 96;

    private static final String REFUSAL =
            "{\"error\":\"the manager has too many requests at once; try again shortly\"}";

    private final Semaphore places = new Semaphore(MOST_REQUESTS);

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain route)
            throws IOException, ServletException {
        if (!places.tryAcquire()) {
            refuse((HttpServletResponse) response);
            return;
        }
        try {
            route.doFilter(request, response);
        } finally {
            places.release();
        }
    }

    private static void refuse(HttpServletResponse response) throws IOException {
        response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setHeader("Retry-After", RETRY_SECONDS);
        response.setContentType(Responses.JSON);
        response.getOutputStream().write(REFUSAL.getBytes(UTF_8));
    }
}
