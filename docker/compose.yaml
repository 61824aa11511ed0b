# A broker, a manager and three pool agents. The profile `failover` adds a backup broker and a standby manager.
# docs/containers.md shows how to use them.
#
# The broker makes the passwords on its first start. Each kind of service mounts its own, and only brokers have the key.

x-baton: &baton
  image: baton:local
  pull_policy: never
  depends_on: [broker]
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: [no-new-privileges]

# The second is asked only when no manager is found at the first.
x-brokers: &brokers tcp://broker:61616,tcp://backup-broker:61616

services:
  broker:
    <<: *baton
    depends_on: []
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: broker --primary
    ports:
      - 127.0.0.1:${BATON_BROKER_PORT:-61616}:61616
    volumes: &broker-volumes
      - broker:/var/lib/baton
      - manager-login:/var/lib/baton/logins/manager
      - client-login:/var/lib/baton/logins/client
      - pool-login:/var/lib/baton/logins/pool

  manager: &manager
    <<: *baton
    # Whichever manager starts second waits for the other to end.
    command: manager --standby
    environment:
      BATON_BROKER: *brokers
      BATON_PASSWORD_FILE: /var/lib/baton/logins/manager/password
    # The console. `docker compose logs manager` shows the link that logs a browser in.
    ports:
      - 127.0.0.1:${BATON_HTTP_PORT:-8080}:8080
    volumes:
      - tasks:/var/lib/baton
      - manager-login:/var/lib/baton/logins/manager:ro

  backup-broker:
    <<: *baton
    profiles: [failover]
    command: broker --backup
    ports:
      - 127.0.0.1:${BATON_BACKUP_PORT:-61617}:61616
    volumes: *broker-volumes

  standby-manager:
    <<: *manager
    profiles: [failover]
    ports:
      - 127.0.0.1:${BATON_STANDBY_PORT:-8081}:8080

  agent:
    <<: *baton
    command: agent
    scale: 3
    environment:
      BATON_BROKER: *brokers
      BATON_PASSWORD_FILE: /var/lib/baton/logins/pool/password
    volumes:
      - pool-login:/var/lib/baton/logins/pool:ro

  # A resident agent: its files are mounted here, and go nowhere else.
  store:
    <<: *baton
    profiles: [resident]
    command: agent --name Store --domain /role/domain.pddl --problem /role/problem.pddl
    environment:
      BATON_BROKER: *brokers
      BATON_PASSWORD: ${STORE_PASSWORD:-}
    volumes:
      - ../scenarios/transport-example/warehouse.pddl:/role/domain.pddl:ro
      - ../scenarios/transport-example/store.pddl:/role/problem.pddl:ro

  # For `docker compose run --rm client COMMAND`.
  client:
    <<: *baton
    profiles: [client]
    restart: "no"
    healthcheck:
      disable: true
    working_dir: /tasks
    environment:
      BATON_BROKER: *brokers
      BATON_PASSWORD_FILE: /var/lib/baton/logins/client/password
    volumes:
      - client-login:/var/lib/baton/logins/client:ro
      - ${BATON_TASKS:-../scenarios}:/tasks:ro

volumes:
  broker:
  tasks:
  manager-login:
  client-login:
  pool-login:
