package dev.baton.agent.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AddressesTest {
    @Property(seed = "1", tries = 200)
    void anyNameIsOnePlainWord(@ForAll String name) {
        assertThat(Addresses.host(name)).matches("baton\\.host\\.[A-Za-z0-9_-]*");
    }

    @Test
    void namesThatLookAlikeGetDifferentAddresses() {
        assertThat(Stream.of("a.b", "a_b", "a b", "a_002eb", "a-b", "A-b").map(Addresses::host))
                .doesNotHaveDuplicates();
    }
}
