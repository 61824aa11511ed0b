package dev.baton.broker;

import java.io.InputStream;
import java.util.Objects;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.deployers.impl.FileConfigurationParser;
import org.apache.activemq.artemis.utils.XMLUtil;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The {@code broker.xml} that the embedded and the standalone broker both start from. */
final class BrokerXml {
    /** What the name of each of Baton's addresses starts with. */
    static final SimpleString ADDRESS_PREFIX = SimpleString.of("baton.");

    private BrokerXml() {}

    /**
     * Skips Artemis's check against its XML schema, which is slow. A test makes that check.
     *
     * @param additions files whose settings are added to it
     */
    static Configuration read(String... additions) throws Exception {
        Element core = coreOf("broker.xml");
        for (String file : additions) {
            for (Node setting = coreOf(file).getFirstChild(); setting != null; setting = setting.getNextSibling()) {
                core.appendChild(core.getOwnerDocument().importNode(setting, /* deep= */ true));
            }
        }
        Configuration configuration = new ConfigurationImpl();
        new FileConfigurationParser().parseMainConfig(core, configuration);
        return configuration;
    }

    private static Element coreOf(String file) throws Exception {
        try (InputStream xml = Objects.requireNonNull(BrokerXml.class.getResourceAsStream(file))) {
            return (Element)
                    XMLUtil.streamToElement(xml).getElementsByTagName("core").item(0);
        }
    }
}
