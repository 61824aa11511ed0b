<?xml version="1.0" encoding="UTF-8"?>
<!-- A broker that knows nothing of Baton. Its administrators may do anything, and queues come by themselves. -->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <journal-type>NIO</journal-type>
    <journal-datasync>false</journal-datasync>
    <journal-file-size>1M</journal-file-size>
    <max-disk-usage>-1</max-disk-usage>
    <acceptors>
      <acceptor name="artemis">tcp://127.0.0.1:PORT?protocols=CORE</acceptor>
    </acceptors>
    <security-settings>
      <security-setting match="#">
        <permission type="createAddress" roles="amq"/>
        <permission type="createNonDurableQueue" roles="amq"/>
        <permission type="send" roles="amq"/>
        <permission type="consume" roles="amq"/>
      </security-setting>
    </security-settings>
    <address-settings>
      <address-setting match="#">
        <auto-create-queues>true</auto-create-queues>
        <auto-create-addresses>true</auto-create-addresses>
      </address-setting>
    </address-settings>
  </core>
</configuration>
