<?xml version="1.0" encoding="UTF-8"?>
<!--
  Baton's broker. Whoever starts it adds the acceptor.

  baton.manager            the manager's queue: registrations, progress and results
  baton.host.NAME          the queue of a process that hosts agents: assignments and cancellations
  baton.task.TASK.ATTEMPT  the prefix of one attempt's topic and of its agents' queues
  baton.dead-letters       the latest unreadable messages, each with the reason
-->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <name>baton</name>
    <jmx-management-enabled>false</jmx-management-enabled>
    <journal-pool-files>10</journal-pool-files>

    <!-- Agents drop duplicates themselves. -->
    <id-cache-size>0</id-cache-size>

    <broker-plugins>
      <broker-plugin class-name="dev.baton.broker.CountingInterceptor"/>
    </broker-plugins>

    <address-settings>
      <!-- Queues are made before use and removed after it, and a late message cannot bring one back.
           An address comes with its first queue, and the broker sweeps it away after its last. -->
      <address-setting match="#">
        <auto-create-queues>false</auto-create-queues>
        <auto-delete-queues>false</auto-delete-queues>
        <address-full-policy>BLOCK</address-full-policy>
        <dead-letter-address>baton.dead-letters</dead-letter-address>
        <expiry-address>baton.dead-letters</expiry-address>
      </address-setting>
      <address-setting match="baton.dead-letters">
        <default-ring-size>1000</default-ring-size>
      </address-setting>
    </address-settings>

    <addresses>
      <address name="baton.manager">
        <anycast>
          <queue name="baton.manager"/>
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
