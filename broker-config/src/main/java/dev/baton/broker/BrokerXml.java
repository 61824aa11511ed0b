package dev.baton.broker;

import java.io.InputStream;
import java.util.Objects;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.deployers.impl.FileConfigurationParser;
import org.apache.activemq.artemis.utils.XMLUtil;
import org.w3c.dom.Element;

/** The {@code broker.xml} that the embedded and the standalone broker both start from. */
final class BrokerXml {
    /** What the name of each of Baton's addresses starts with. */
    static final SimpleString ADDRESS_PREFIX = SimpleString.of("baton.");

    private BrokerXml() {}

    /** Skips Artemis's check against its XML schema, which is slow. A test makes that check. */
    static Configuration read() throws Exception {
        try (InputStream xml = Objects.requireNonNull(BrokerXml.class.getResourceAsStream("broker.xml"))) {
            Element core = (Element)
                    XMLUtil.streamToElement(xml).getElementsByTagName("core").item(0);
            Configuration configuration = new ConfigurationImpl();
            new FileConfigurationParser().parseMainConfig(core, configuration);
            return configuration;
        }
    }
}
