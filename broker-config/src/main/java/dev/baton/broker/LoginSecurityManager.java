package dev.baton.broker;

import java.util.Set;
import javax.security.auth.Subject;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager5;
import org.apache.activemq.artemis.spi.core.security.jaas.RolePrincipal;
import org.apache.activemq.artemis.spi.core.security.jaas.UserPrincipal;
import org.apache.activemq.artemis.utils.CompositeAddress;
import org.apache.activemq.artemis.utils.SecurityManagerUtil;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@link Logins}, and applies the roles of {@code broker.xml}. Each user has a role of its own name, to which the
 * manager grants an attempt's addresses. It adds one rule that the file cannot state for agents that it has never heard
 * of: each may make and read the queue that bears its login.
 */
final class LoginSecurityManager implements ActiveMQSecurityManager5 {
    private static final String HOST_PREFIX = "baton.host.";
    private static final String AGENT_ROLE = "baton-agent";
    private static final Set<CheckType> ON_OWN_QUEUE =
            Set.of(CheckType.CREATE_ADDRESS, CheckType.CREATE_NON_DURABLE_QUEUE, CheckType.CONSUME);

    private final Logins logins;

    LoginSecurityManager(Logins logins) {
        this.logins = logins;
    }

    @Override
    public @Nullable Subject authenticate(
            @Nullable String user, @Nullable String password, RemotingConnection connection, String domain) {
        if (user == null || password == null || !logins.accepts(user, password)) {
            return null;
        }
        Subject subject = new Subject();
        subject.getPrincipals().add(new UserPrincipal(user));
        subject.getPrincipals().add(new RolePrincipal(user));
        if (Logins.isAgent(user)) {
            subject.getPrincipals().add(new RolePrincipal(AGENT_ROLE));
        }
        return subject;
    }

    @Override
    public boolean authorize(Subject subject, Set<Role> roles, CheckType action, String address) {
        String user = getUserFromSubject(subject);
        // All queues share one space of names, so the queue's name must be the agent's too.
        String ownQueue = CompositeAddress.toFullyQualified(HOST_PREFIX + user, HOST_PREFIX + user);
        return (ON_OWN_QUEUE.contains(action) && Logins.isAgent(user) && address.equals(ownQueue))
                || SecurityManagerUtil.authorize(subject, roles, action, RolePrincipal.class);
    }

    /** Artemis asks this only of an older kind of security manager. */
    @Override
    public boolean validateUser(String user, String password) {
        return false;
    }

    @Override
    public boolean validateUserAndRole(String user, String password, Set<Role> roles, CheckType action) {
        return false;
    }
}
