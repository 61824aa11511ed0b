# A broker, a manager and three pool agents. docs/containers.md shows how to use them.
#
# The broker makes the passwords on its first start. Each kind of service mounts its own, and only the broker has the key.

x-baton: &baton
  image: baton:local
  pull_policy: never
  depends_on: [broker]
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: [no-new-privileges]

services:
  broker:
    <<: *baton
    depends_on: []
    pull_policy: build
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: broker
    ports:
      - 127.0.0.1:${BATON_BROKER_PORT:-61616}:61616
    volumes:
      - broker:/var/lib/baton
      - manager-login:/var/lib/baton/logins/manager
      - client-login:/var/lib/baton/logins/client
      - pool-login:/var/lib/baton/logins/pool

  manager:
    <<: *baton
    command: manager
    environment:
      BATON_BROKER: tcp://broker:61616
      BATON_PASSWORD_FILE: /var/lib/baton/logins/manager/password
    # The console. `docker compose logs manager` shows the link that logs a browser in.
    ports:
      - 127.0.0.1:${BATON_HTTP_PORT:-8080}:8080
    volumes:
      - tasks:/var/lib/baton
      - manager-login:/var/lib/baton/logins/manager:ro

  agent:
    <<: *baton
    command: agent
    scale: 3
    environment:
      BATON_BROKER: tcp://broker:61616
      BATON_PASSWORD_FILE: /var/lib/baton/logins/pool/password
    volumes:
      - pool-login:/var/lib/baton/logins/pool:ro

  # A resident agent: its files are mounted here, and go nowhere else.
  store:
    <<: *baton
    profiles: [resident]
    command: agent --name Store --domain /role/domain.pddl --problem /role/problem.pddl
    environment:
      BATON_BROKER: tcp://broker:61616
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
      BATON_BROKER: tcp://broker:61616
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
