package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.SameSite;
import io.javalin.http.UnauthorizedResponse;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets into the API only requests that bear the token, and that no other site's page has made. */
final class Guard {
    private static final String BEARER = "Bearer ";
    private static final Duration LOGIN_LASTS = Duration.ofDays(30);

    private final String token;

    Guard(String token) {
        this.token = token;
    }

    void admit(Context request) {
        request.header("Cache-Control", "no-store");
        if (!isToken(bearer(request)) && !isToken(request.cookie(cookieName(request)))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new UnauthorizedResponse("this needs the console's token, as in `Authorization: Bearer TOKEN`");
        }
        if (isFromElsewhere(request)) {
            throw new ForbiddenResponse("this request comes from another site's page");
        }
    }

    /** Gives the browser the cookie, if it has offered the token. */
    boolean logIn(Context request, String offered) {
        boolean right = isToken(offered.strip());
        if (right) {
            boolean secure = "https".equals(request.header("X-Forwarded-Proto"));
            request.cookie(new Cookie(
                    cookieName(request),
                    token,
                    "/api",
                    (int) LOGIN_LASTS.toSeconds(),
                    secure,
                    /* isHttpOnly= */ true,
                    null,
                    SameSite.STRICT));
        }
        return right;
    }

    /** Browsers say where a request comes from; other clients say nothing, and bring no one else's cookie. */
    private static boolean isFromElsewhere(Context request) {
        String site = request.header("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.header("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equals(request.host());
    }

    /** A host's ports share their cookies, and each may have a console. */
    private static String cookieName(Context request) {
        return "baton-" + request.req().getServerPort();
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
