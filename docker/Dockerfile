# One image for the broker, the manager, agents and clients. Build it from the project's root:
#   docker build -f docker/Dockerfile -t baton .
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-17
ARG BASE_IMAGE=debian:12-slim

FROM ${BUILD_IMAGE} AS build
COPY . /src
RUN cd /src \
    && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Plauncher package \
    && jlink --output /opt/baton/java --no-header-files --no-man-pages --compress=2 --add-modules \
        java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.naming.dns,jdk.net,jdk.unsupported,jdk.zipfs \
    && mv target/launcher/baton.jar /opt/baton \
    # The class archive fits only while the jar keeps its date, to the second.
    && touch -t 202001010000 /opt/baton/baton.jar \
    && sh manager/src/main/jvm/archive /opt/baton/java/bin/java /opt/baton/baton.jar /opt/baton >/dev/null \
    && cp manager/src/main/jvm/options /opt/baton \
    && mkdir /opt/baton/bin \
    && cp docker/baton docker/healthy /opt/baton/bin \
    && chmod -R a+rX /opt/baton && chmod a+x /opt/baton/bin/* \
    && mkdir -p /data/logins/manager /data/logins/client /data/logins/pool

FROM ${BASE_IMAGE}
COPY --from=build /opt/baton /opt/baton
# A new volume takes its owner from the folder that it covers.
COPY --from=build --chown=10001:10001 /data /var/lib/baton
USER 10001:10001
ENV PATH=/opt/baton/bin:/usr/bin:/bin LANG=C.UTF-8 BATON_HOME=/var/lib/baton BATON_BIND=0.0.0.0 BATON_HTTP_PORT=8080
EXPOSE 8080 61616
HEALTHCHECK --interval=5s --timeout=5s --start-period=60s CMD ["healthy"]
ENTRYPOINT ["baton"]
CMD ["--help"]
