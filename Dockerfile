# The default target is Tombolo, with the launcher as its entry point. compose.yaml also builds the target "debezium".
FROM eclipse-temurin:17-jdk AS source
WORKDIR /source
COPY . .

FROM source AS release
RUN ./mvnw -B -q -DskipTests -pl jobs -am package \
    && mkdir /opt/tombolo \
    && tar -xzf jobs/target/tombolo-*.tar.gz --strip-components=1 -C /opt/tombolo

FROM source AS connector
RUN ./mvnw -B -q -N dependency:unpack -DoutputDirectory=/opt/connectors \
    -Dartifact=io.debezium:debezium-connector-postgres:3.7.1.Final:tar.gz:plugin

# Kafka Connect, with Debezium's connector for PostgreSQL.
FROM apache/kafka:4.2.0 AS debezium
COPY --from=connector /opt/connectors /opt/connectors
COPY examples/compose/worker.properties examples/compose/lines.properties /opt/debezium/
ENTRYPOINT ["/opt/kafka/bin/connect-standalone.sh", "/opt/debezium/worker.properties", "/opt/debezium/lines.properties"]

FROM eclipse-temurin:17-jre
COPY --from=release /opt/tombolo /opt/tombolo
RUN useradd --create-home tombolo && install -d -o tombolo /data
USER tombolo
WORKDIR /data
ENV PATH=/opt/tombolo/bin:$PATH
# The first job saves its loaded classes, so that every container starts sooner.
RUN printf 'source,target\na,b\n' | tombolo components -
ENTRYPOINT ["tombolo"]
CMD ["--help"]
