package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.UnauthorizedResponse;
import java.security.MessageDigest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets into the API only requests that bear the token, and that no other site's page has made. There is no cookie, since
 * a browser would send it to every port of the host.
 */
final class TokenGuard {
    private static final String BEARER = "Bearer ";

    private final String token;

    TokenGuard(String token) {
        this.token = token;
    }

    void admit(Context request) {
        request.header("Cache-Control", "no-store");
        if (!isToken(bearer(request))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new UnauthorizedResponse("this needs the console's token, as in `Authorization: Bearer TOKEN`");
        }
        if (isFromElsewhere(request)) {
            throw new ForbiddenResponse("this request comes from another site's page");
        }
    }

    /** Browsers say where a request comes from, and other clients say nothing. */
    private static boolean isFromElsewhere(Context request) {
        String site = request.header("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.header("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equals(request.host());
    }

    private static @Nullable String bearer(Context request) {
        String header = Objects.requireNonNullElse(request.header("Authorization"), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    private boolean isToken(@Nullable String offered) {
        return offered != null && MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8));
    }
}
