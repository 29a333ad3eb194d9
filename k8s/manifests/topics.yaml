# Rendered from helm/parley by `mvn -q -Dquick -Drender -pl helm -am compile`. Do not edit.
---
apiVersion: batch/v1
kind: Job
metadata:
  name: parley-topics-0d44c48f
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
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: topics
          image: "parley-gateway:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          command:
            - java
            - -XX:TieredStopAtLevel=1
            - -XX:+UseSerialGC
            - -Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider
            - -Dslf4j.internal.verbosity=ERROR
            - -cp
            - /app/lib/main/*
            - io.parley.topics.TopicsJob
          args:
            - parley.channels 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=97192148,segment.bytes=13884592
            - parley.dead-letters 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.files 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.follows 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.journal 1 retention.ms=86400000,segment.ms=21600000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=777537183,segment.bytes=111076740
            - parley.marker-requests 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.markers 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=97192148,segment.bytes=13884592
            - parley.members 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.messages 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=388768591,segment.bytes=55538370
            - parley.posts 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=97192148,segment.bytes=13884592
            - parley.subscriptions 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.tallies 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.tokens 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=47149762,segment.bytes=8388608
            - parley.typing 1 retention.ms=60000,segment.ms=15000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=194384295,segment.bytes=27769185
            - parley.users 4 retention.ms=604800000,segment.ms=86400000,min.insync.replicas=1,max.message.bytes=8388608,retention.bytes=97192148,segment.bytes=13884592
          terminationMessagePolicy: FallbackToLogsOnError
          env:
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
