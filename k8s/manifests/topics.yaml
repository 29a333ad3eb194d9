# Rendered from helm/parley by `mvn -q -Dquick -Drender -pl helm -am compile`. Do not edit.
---
apiVersion: batch/v1
kind: Job
metadata:
  name: parley-topics-ba3c73ec
  labels:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: topics
spec:
  backoffLimit: 10
  template:
    metadata:
      labels:
        app.kubernetes.io/name: parley
        app.kubernetes.io/instance: "parley"
        app.kubernetes.io/component: topics
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: topics
          image: "apache/kafka:4.1.2"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          command:
            - sh
            - -c
            - |
              # Creates the topics that are missing, and sets the configuration of all. Each argument is "NAME PARTITIONS KEY=VALUE,...".
              set -eu
              
              client=$TMPDIR/client.properties
              : >"$client"
              for key in security.protocol sasl.mechanism sasl.jaas.config ssl.truststore.type ssl.truststore.location; do
                  value=$(printenv "KAFKA_$(echo $key | tr a-z. A-Z_)") || continue
                  printf '%s=%s\n' $key "$value" | sed 's/\\/\\\\/g' >>"$client"
              done
              
              kafka() {
                  tool=$1
                  shift
                  java -XX:TieredStopAtLevel=1 "$tool" --bootstrap-server "$KAFKA_BOOTSTRAP_SERVERS" --command-config "$client" "$@"
              }
              
              until existing=$(kafka org.apache.kafka.tools.TopicCommand --list); do
                  echo "Waiting for Kafka: $existing"
                  sleep 2
              done
              
              for topic; do
                  set -- $topic
                  if echo "$existing" | grep -qFx "$1"; then
                      kafka kafka.admin.ConfigCommand --alter --topic "$1" --add-config "$3"
                  else
                      kafka org.apache.kafka.tools.TopicCommand --create --if-not-exists --topic "$1" --partitions "$2" \
                          --replication-factor "$REPLICATION_FACTOR" --config $(echo "$3" | sed 's/,/ --config /g')
                  fi
              done
            - topics
          args:
            - parley.channels 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.dead-letters 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.files 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.follows 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.journal 1 retention.ms=86400000,segment.ms=21600000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.marker-requests 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.markers 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.messages 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.posts 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.subscriptions 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.tallies 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.tokens 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.typing 1 retention.ms=60000,segment.ms=15000,min.insync.replicas=1,max.message.bytes=8388608
            - parley.users 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608
          env:
            - {name: CLASSPATH, value: /opt/kafka/libs/*}
            - {name: TMPDIR, value: /tmp}
            - {name: REPLICATION_FACTOR, value: "1"}
            - {name: KAFKA_BOOTSTRAP_SERVERS, value: "parley-kafka:9092"}
          resources:
            requests: {cpu: 50m, memory: 128Mi}
            limits: {memory: 512Mi}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
