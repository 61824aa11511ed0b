package dev.baton.agent.transport;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BrokerChoiceTest {
    /** Each hangs up on its first caller, and is silent from then on. With TLS, a hang-up is a failure at once. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void itGivesUpOnceEachBrokerHasFailedThoughOneIsBeingAskedAgain() throws IOException {
        try (CloseStack opened = new CloseStack()) {
            ServerSocket one = opened.keep(listen());
            ServerSocket two = opened.keep(listen());
            BrokerAccess access = new BrokerAccess(url(one) + "," + url(two), "user", "password", null);
            FutureTask<BrokerClient> choice = new FutureTask<>(() -> BrokerChoice.connect(access));
            new Thread(choice).start();

            one.accept().close();
            Socket firstAtTwo = two.accept();
            opened.keep(one.accept());
            firstAtTwo.close();

            assertThatThrownBy(choice::get).hasCauseInstanceOf(JMSException.class);
            two.setSoTimeout(1);
            assertThatThrownBy(two::accept, "it was asked once").isInstanceOf(SocketTimeoutException.class);
        }
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    }

    private static String url(ServerSocket broker) {
        return "tls://127.0.0.1:" + broker.getLocalPort();
    }
}
