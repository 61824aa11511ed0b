package dev.baton.broker;

import java.nio.file.Path;
import org.apache.activemq.artemis.core.config.Configuration;

/** Whether a broker runs alone, or as one of a pair that shares a data folder, and so the logins. */
public enum BrokerRole {
    ALONE,
    PRIMARY,
    BACKUP;

    /** The folder that this broker has to itself. A primary takes the place of a broker that ran alone. */
    Path folderIn(Path home) {
        return home.resolve(this == BACKUP ? "backup-broker" : "broker");
    }

    /** {@code broker.xml}, and for one of a pair the {@code <ha-policy>} of its role. */
    Configuration configuration(Path home) throws Exception {
        if (this == ALONE) {
            return BrokerXml.read();
        }
        return BrokerXml.read(this == PRIMARY ? "primary.xml" : "backup.xml")
                .setNodeManagerLockDirectory(
                        home.resolve("broker-pair").toAbsolutePath().toString());
    }
}
