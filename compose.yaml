# A PostgreSQL table, followed through Debezium and Kafka, and shown at http://127.0.0.1:8470. It is for trials: nothing has a
# password, and only the page has a port on the host. See docs/walkthroughs/postgres.md.
name: tombolo

services:
  postgres:
    image: postgres:17
    command: [postgres, -c, wal_level=logical]
    environment:
      POSTGRES_HOST_AUTH_METHOD: trust
    volumes:
      - ./examples/compose/lines.sql:/docker-entrypoint-initdb.d/lines.sql:ro
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, where it listens only once the table is made.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 2s
      retries: 60

  kafka:
    image: apache/kafka:4.2.0
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://kafka:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # A new stream reads the table's topic from its beginning.
      KAFKA_LOG_RETENTION_MS: -1
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:9092", --list]
      interval: 10s
      retries: 30

  debezium:
    build:
      context: .
      target: debezium
    volumes:
      - debezium:/var/lib/kafka/data
    depends_on:
      postgres:
        condition: service_healthy
      kafka:
        condition: service_healthy

  stream:
    build: .
    command: >-
      stream --bootstrap kafka:9092 --topic grid.public.lines --records rows --source from_station --target to_station
      --multigraph --publish all --state-dir state --keep-savepoints 1 --parallelism 2 --wait-for-broker
    environment:
      JAVA_OPTS: -Xmx1g
    # Time for the savepoint.
    stop_grace_period: 2m
    restart: on-failure
    volumes:
      - stream:/data
    depends_on:
      kafka:
        condition: service_healthy

  page:
    build: .
    command: serve --bootstrap kafka:9092 --topic grid.public.lines --data index --http 0.0.0.0:8470 --no-token
    environment:
      JAVA_OPTS: -Xmx256m
    restart: on-failure
    ports:
      - 127.0.0.1:8470:8470
    volumes:
      - page:/data
    depends_on:
      - stream

volumes:
  postgres:
  kafka:
  debezium:
  stream:
  page:
