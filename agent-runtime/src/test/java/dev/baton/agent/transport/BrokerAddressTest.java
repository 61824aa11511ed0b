package dev.baton.agent.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerAddressTest {
    @Test
    void aHostNameMayHoldAnUnderscore() {
        assertThat(BrokerAddress.parseList("tcp://baton_broker_1:7000"))
                .containsExactly(new BrokerAddress(false, "baton_broker_1", 7000));
    }

    @Test
    void aListKeepsItsOrderAndGetsTheUsualPort() {
        assertThat(BrokerAddress.parseList("tls://a.example.org, tcp://[::1]:1/,tcp://127.0.0.1:"))
                .map(BrokerAddress::toString)
                .containsExactly("tls://a.example.org:61616", "tcp://[::1]:1", "tcp://127.0.0.1:61616");
    }

    @Test
    void tlsSaysThatItCannotCheckANameWithAnUnderscore() {
        assertThatThrownBy(() -> BrokerAddress.parseList("tls://my_broker"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("`my_broker`", "underscore");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "host:1",
                "http://host",
                "tcp://",
                "tcp://host:65536",
                "tcp://host:99999999999",
                "tcp://host,",
                "tcp://host/path",
                "tcp://host?password=secret",
                "tcp://me:secret@host"
            })
    void anythingElseIsRefusedAndNotQuoted(String text) {
        assertThatThrownBy(() -> BrokerAddress.parseList(text))
                .isInstanceOf(InputException.class)
                .hasMessage("error: a broker's address is tcp://HOST:PORT or tls://HOST:PORT, and nothing more");
    }
}
