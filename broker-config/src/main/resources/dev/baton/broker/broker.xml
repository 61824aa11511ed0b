<?xml version="1.0" encoding="UTF-8"?>
<!--
  Baton's broker. Whoever starts it adds the acceptor.

  baton.manager            the manager's queue for agents: heartbeats, progress and results
  baton.requests           the manager's queue for clients: tasks, questions and cancellations
  baton.host.LOGIN         the queue of a process that hosts agents: assignments and cancellations
  baton.client.ID          a client's queue: the manager's replies
  baton.admin.ID           the broker's replies to the manager
  baton.task.TASK.ATTEMPT  the prefix of one attempt's topic and of its agents' queues
  baton.trace.TASK.ATTEMPT the prefix of the manager's queues on those addresses, while it records
  baton.dead-letters       unreadable messages, each with the reason
-->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <name>baton</name>
    <jmx-management-enabled>false</jmx-management-enabled>

    <!-- Nothing here need outlive the broker: the manager stores the tasks. The disk only takes what memory cannot. -->
    <journal-type>NIO</journal-type>
    <journal-datasync>false</journal-datasync>
    <journal-file-size>1M</journal-file-size>
    <journal-pool-files>10</journal-pool-files>
    <global-max-size>64M</global-max-size>

    <!-- Artemis's check of free space would make it page on a full disk, which stops it. Small messages need no disk. -->
    <max-disk-usage>-1</max-disk-usage>

    <!-- Agents drop duplicates themselves. -->
    <id-cache-size>0</id-cache-size>

    <!-- Stamps each message with its sender's login. -->
    <populate-validated-user>true</populate-validated-user>

    <broker-plugins>
      <broker-plugin class-name="dev.baton.broker.CountingInterceptor"/>
      <broker-plugin class-name="dev.baton.broker.HeaderGuard"/>
      <broker-plugin class-name="dev.baton.broker.QueueNameGuard"/>
      <broker-plugin class-name="dev.baton.broker.AddressLimit"/>
    </broker-plugins>

    <!-- Only the closest match applies. The manager adds the rights to an attempt's addresses while it runs. -->
    <security-settings>
      <security-setting match="activemq.management.#">
        <permission type="manage" roles="baton-manager"/>
        <permission type="send" roles="baton-manager"/>
      </security-setting>
      <security-setting match="baton.#">
        <permission type="createAddress" roles="baton-manager"/>
        <permission type="createNonDurableQueue" roles="baton-manager"/>
        <permission type="deleteNonDurableQueue" roles="baton-manager"/>
        <permission type="send" roles="baton-manager"/>
        <permission type="consume" roles="baton-manager"/>
      </security-setting>
      <security-setting match="baton.manager">
        <permission type="send" roles="baton-agent"/>
        <permission type="consume" roles="baton-manager"/>
      </security-setting>
      <security-setting match="baton.requests">
        <permission type="send" roles="baton-client"/>
        <permission type="consume" roles="baton-manager"/>
      </security-setting>
      <security-setting match="baton.client.*">
        <permission type="createAddress" roles="baton-client"/>
        <permission type="createNonDurableQueue" roles="baton-client"/>
        <permission type="send" roles="baton-manager"/>
        <permission type="consume" roles="baton-client"/>
      </security-setting>
      <security-setting match="baton.dead-letters">
        <permission type="send" roles="baton-manager,baton-client,baton-agent"/>
        <permission type="consume" roles="baton-manager"/>
        <permission type="browse" roles="baton-manager"/>
      </security-setting>
    </security-settings>

    <address-settings>
      <!-- Queues are made before use and removed after it, and a late message cannot bring one back.
           An address comes with its first queue, and the broker sweeps it away after its last. -->
      <address-setting match="baton.#">
        <auto-create-addresses>true</auto-create-addresses>
        <auto-delete-addresses>true</auto-delete-addresses>
        <auto-create-queues>false</auto-create-queues>
        <auto-delete-queues>false</auto-delete-queues>
        <address-full-policy>PAGE</address-full-policy>
        <page-size-bytes>1M</page-size-bytes>
        <max-read-page-bytes>2M</max-read-page-bytes>
        <page-limit-bytes>1G</page-limit-bytes>
        <page-full-policy>FAIL</page-full-policy>
        <dead-letter-address>baton.dead-letters</dead-letter-address>
        <expiry-address>baton.dead-letters</expiry-address>
      </address-setting>
      <address-setting match="baton.dead-letters">
        <max-size-bytes>16M</max-size-bytes>
        <address-full-policy>DROP</address-full-policy>
      </address-setting>
    </address-settings>

    <!-- One manager at a time. What is sent while there is none is dropped, and its sender repeats it. -->
    <addresses>
      <address name="baton.manager">
        <anycast>
          <queue name="baton.manager" max-consumers="1" purge-on-no-consumers="true">
            <durable>false</durable>
          </queue>
        </anycast>
      </address>
      <address name="baton.requests">
        <anycast>
          <queue name="baton.requests" max-consumers="1" purge-on-no-consumers="true">
            <durable>false</durable>
          </queue>
        </anycast>
      </address>
      <address name="baton.dead-letters">
        <anycast>
          <queue name="baton.dead-letters"/>
        </anycast>
      </address>
    </addresses>
  </core>
</configuration>
