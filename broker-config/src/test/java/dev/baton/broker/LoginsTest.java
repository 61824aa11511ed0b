package dev.baton.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginsTest {
    @TempDir
    Path home;

    @Test
    void aPasswordOpensOneUserOfOneNetwork() throws IOException {
        Logins logins = Logins.in(home);
        Login coast = logins.of(Logins.agentUser("Coast"));

        assertThat(Logins.in(home).accepts(coast.user(), coast.password())).isTrue();
        assertThat(logins.accepts(Logins.MANAGER, coast.password())).isFalse();
        assertThat(Logins.in(home.resolve("other")).accepts(coast.user(), coast.password()))
                .isFalse();
        assertThat(coast.toString()).doesNotContain(coast.password());
    }

    @Test
    void poolAgentsShareAPasswordAndCannotPoseAsOneAnother() throws IOException {
        Logins logins = Logins.in(home);
        Login first = Logins.joinPool(logins.poolPassword());
        Login second = Logins.joinPool(logins.poolPassword());
        Login stranger = Logins.joinPool("a guess");

        assertThat(logins.accepts(first.user(), first.password())).isTrue();
        assertThat(logins.accepts(first.user(), second.password())).isFalse();
        assertThat(logins.accepts(first.user(), logins.poolPassword())).isFalse();
        assertThat(logins.accepts("pool-", logins.poolPassword())).isFalse();
        assertThat(logins.accepts(stranger.user(), stranger.password())).isFalse();
    }

    @Test
    void anyNameGivesAPlainUserOfItsOwn() {
        assertThat(Stream.of("a.b", "a_b", "a-b", "a,b", "#", "23", "x-23", "é", "baton-manager")
                        .map(Logins::agentUser))
                .allMatch(Logins::isAgent)
                .doesNotHaveDuplicates();
        assertThat(Logins.agentUser("Store")).isEqualTo("agent-store");
    }

    @Test
    void thoseWhoStartTogetherAgreeOnTheKey() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        Callable<String> start = () -> Logins.in(home).poolPassword();
        Set<String> passwords = new HashSet<>();
        for (Future<String> password : threads.invokeAll(Collections.nCopies(16, start))) {
            passwords.add(password.get());
        }
        threads.shutdown();

        assertThat(passwords).hasSize(1);
    }

    @Test
    void anEmptiedKeyIsNotUsed() throws IOException {
        Logins.in(home);
        Files.writeString(home.resolve("logins/key"), "\n");

        assertThatThrownBy(() -> Logins.in(home)).hasMessageContaining("too short");
    }
}
