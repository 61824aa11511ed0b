<?xml version="1.0" encoding="UTF-8"?>
<!-- What the backup of a pair adds to broker.xml. primary.xml says how the two work together. -->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <ha-policy>
      <shared-store>
        <backup>
          <failover-on-shutdown>true</failover-on-shutdown>
          <!-- Each change of broker restarts the running tasks, so the backup stays active until it stops. -->
          <allow-failback>false</allow-failback>
        </backup>
      </shared-store>
    </ha-policy>
  </core>
</configuration>
