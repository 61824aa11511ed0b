<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the primary of a pair adds to broker.xml. The backup adds backup.xml.

  The two share a folder, and only the one that holds Artemis's file lock in it listens. So they are never both active,
  whatever happens to the network between them. No message need outlive a broker, so each keeps a journal of its own.
-->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <ha-policy>
      <shared-store>
        <primary>
          <!-- A clean stop hands over too. -->
          <failover-on-shutdown>true</failover-on-shutdown>
          <!-- A primary that comes back waits for the lock in the background, and answers /health meanwhile. -->
          <wait-for-activation>false</wait-for-activation>
        </primary>
      </shared-store>
    </ha-policy>
  </core>
</configuration>
