# A small, whole system. values-production.yaml shows the same with outside servers. See docs/operations.md.

# Where clients reach the API.
host: parley.example.com

tls:
  # Whether the public URLs are https.
  enabled: true
  # The Ingress's certificate, for `host` and `keycloak.host`. Empty means RELEASE-tls.
  secretName: ""

ingress:
  enabled: true
  className: ""
  # For ingress-nginx, which is no longer maintained. Another controller ignores them, and may need its own
  # settings to wait an hour, buffer nothing and take 101 MB.
  annotations:
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-body-size: 101m
    # Keycloak's cookies outgrow the default.
    nginx.ingress.kubernetes.io/proxy-buffer-size: 32k

# Gateway API routes, in place of the Ingress. The parent Gateway holds the certificate.
httpRoute:
  enabled: false
  parentRefs: []

# How many proxies in front of Parley add to X-Forwarded-For. With too few, all clients share one rate limit;
# with too many, a client can choose its own address.
trustedProxies: 1

image:
  # Where the build pushed parley-gateway and the others: the value of -Dimages.
  prefix: ""
  # Empty means the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# Empty means that the chart generates RELEASE-secrets, and keeps it through upgrades and an uninstall.
existingSecret: ""

# Any PARLEY_* or QUARKUS_* variable that is not a secret, for every service: `PARLEY_LIMITS_MESSAGE_LENGTH: 4096`.
# `PARLEY_SEARCH_LANGUAGE: german` sets the language in which search finds the forms of a word. The default is english.
settings: {}

# What each entry of `services` starts from. An entry may override any of it.
defaults:
  replicas: 1
  autoscaling:
    enabled: false
    minReplicas: 2
    maxReplicas: 6
    cpuPercent: 80
  # No CPU limit: throttling would only slow a start and lengthen the latency's tail.
  resources:
    requests: {cpu: 200m, memory: 384Mi}
    limits: {memory: 1Gi}
  # Without a CPU limit the JVM would size its thread pools for the whole node.
  javaOptions: -XX:+UseSerialGC -Xms96m -XX:MaxRAMPercentage=50 -XX:ActiveProcessorCount=2 -XX:+ExitOnOutOfMemoryError
  # In seconds, one after the other: routing catches up; readiness drops and streams are asked to reconnect;
  # requests in flight finish.
  drain: {routing: 5, notice: 2, requests: 20}
  database: true
  calls: []
  settings: {}
  extraEnv: []
  extraVolumes: []
  extraVolumeMounts: []
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}
  priorityClassName: ""

# An entry gets a Deployment, a Service, a database, its address in the others' settings, and a NetworkPolicy that allows
# its `calls`. `helm test` asks the gateway for each `testPath`.
services:
  gateway:
    database: false
    calls: [compat, streaming, notifications, channels, messages, posts, markers, files, auth]
    testPath: /health
  compat:
    database: false
    calls: [notifications, channels, messages, posts, markers, files, auth]
    testPath: /api/help/test.json
  streaming:
    # Quarkus counts every WebSocket that it ever served as a request in flight, and would always wait the full time.
    drain: {notice: 5, requests: 0}
    calls: [notifications, channels, messages, posts, auth]
    testPath: /stream/user
  # It has streaming's database and credentials. Unless it is given its own, it also has streaming's settings, extra
  # variables, volumes, placement and extra egress rules. Whoever may call streaming may call it.
  notifications: {}
  channels:
    calls: [messages, markers, auth]
    testPath: /channels/1
  messages:
    calls: [markers, files, auth]
    testPath: /config
  posts:
    calls: [markers, files, auth]
    testPath: /posts/stream/global
  markers: {}
  files:
    calls: [auth]
    testPath: /files/1
  auth:
    calls: [keycloak]
    testPath: /users/@parley_helm_test

# The bytes of uploads.
uploads:
  # Without a bucket they go to this volume, which has no backup, and `files` has at most one replica.
  storage: {size: 20Gi, className: ""}
  s3:
    bucket: ""
    # Without the bucket's name: https://s3.us-east-1.amazonaws.com.
    endpoint: ""
    # The endpoint's own. Amazon refuses a request that is signed for another.
    region: us-east-1
    # A Secret with the keys access-key, secret-key and perhaps session-token. Without one, `files` uses the role of
    # its service account, RELEASE-files, through IRSA or EKS Pod Identity.
    credentialsSecret: ""
    # For IRSA: {eks.amazonaws.com/role-arn: "arn:aws:iam::111122223333:role/parley"}.
    serviceAccountAnnotations: {}
  # Each pod's room for uploads on their way in: a little over twice PARLEY_FILES_SPOOL_BYTES.
  spoolSize: 3Gi

postgresql:
  # One server with one volume, and no backup.
  bundled: true
  image: postgres:17.9
  storage: {size: 8Gi, className: ""}
  maxConnections: 300
  resources:
    requests: {cpu: 500m, memory: 384Mi}
    limits: {memory: 1Gi}
  # When not bundled. {name} stands for the service, so each can have a server of its own.
  external:
    host: ""
    port: 5432
    database: "{name}"
    user: "{name}"
    passwordSecret: {name: "", key: password}
    # With a name, connections use TLS and check the server's certificate and host name.
    caSecret: {name: "", key: ca.crt}

kafka:
  # One broker with one volume.
  bundled: true
  image: apache/kafka:4.1.2
  storage: {size: 8Gi, className: ""}
  resources:
    requests: {cpu: 100m, memory: 384Mi}
    limits: {memory: 1Gi}
  # When not bundled.
  external:
    bootstrapServers: ""
    tls: false
    # Without a name, the JVM's own authorities are trusted.
    caSecret: {name: "", key: ca.crt}
    # Empty means no SASL.
    saslMechanism: ""
    # {name} stands for the service, or for `topics` in the Job.
    jaasSecret: {name: "", key: sasl.jaas.config}
  # A Job creates and checks the topics. Without it, see docs/kafka.md.
  createTopics: true
  # Fixed once a topic exists: with another count, a key would move and its events lose their order.
  partitions: 4
  replicationFactor: 1
  minInSyncReplicas: 1
  # Kafka deletes only whole segments, so a record can outlive its retention by the length of one.
  retentionSeconds: 604800
  segmentSeconds: 86400
  # What each partition keeps at most. 0 means its share of storage.size when bundled, and -1 means no bound.
  retentionBytes: 0
  topics:
    parley.channels: {}
    parley.members: {}
    parley.subscriptions: {}
    parley.messages: {}
    parley.posts: {}
    parley.follows: {}
    parley.tallies: {}
    parley.files: {}
    parley.markers: {}
    parley.marker-requests: {}
    parley.users: {}
    parley.tokens: {}
    parley.dead-letters: {}
    parley.journal: {partitions: 1, retentionSeconds: 86400, segmentSeconds: 21600}
    parley.typing: {partitions: 1, retentionSeconds: 60, segmentSeconds: 15}

keycloak:
  # One server, on a database named keycloak.
  bundled: true
  image: keycloak/keycloak:26.7.3
  # Where browsers sign in. Empty means auth.HOST.
  host: ""
  # Whether the admin console and the master realm are public too.
  exposeAdmin: false
  # Top-level fields to change in files/parley-realm.json, such as `registrationAllowed: false`.
  realm: {}
  # Whether a Job creates the realm and applies later changes to it. For an outside Keycloak, it needs adminSecret.
  applyRealm: true
  # A Secret with the `username` and `password` of an administrator in the master realm. Empty means the bundled one's first.
  adminSecret: ""
  resources:
    requests: {cpu: 100m, memory: 640Mi}
    limits: {memory: 1536Mi}
  # When not bundled. Each ends in /realms/NAME.
  external:
    url: ""
    # The realm as browsers reach it and its tokens name it, if that differs.
    publicUrl: ""
    # The secret of the clients parley-auth and parley-basic.
    clientSecret: {name: "", key: client-secret}

networkPolicy:
  enabled: true
  # Who may reach the gateway and the bundled Keycloak. Empty means anyone, who can then forge X-Forwarded-For.
  publicFrom: []
  # Who may reach the management ports. The kubelet always may.
  monitoringFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
  # Where the outside servers are. Empty means any address, on that server's port.
  outside:
    postgresql: []
    kafka: []
    keycloak: []
    s3: []
    otlp: []
  # More rules, by component: `keycloak: [{ports: [{port: 587}]}]` lets it send mail.
  extraIngress: {}
  extraEgress: {}

monitoring:
  # An OpenTelemetry collector's URL. Empty means no traces.
  otlpEndpoint: ""
  # These two need the Prometheus Operator.
  podMonitor: false
  prometheusRule: false
  # A ConfigMap for Grafana's sidecar.
  dashboard: false
  # Added to all three, for the selectors of Prometheus and Grafana.
  labels: {}

test:
  image: curlimages/curl:8.16.0
  # Who `helm test` signs in as: a Secret with the keys username, password and client-id, and client-secret if the app has
  # one. Empty means a user whom the test creates in Keycloak and deletes again.
  userSecret: ""
  # False renders the pod of `helm test` as an ordinary one, for tools that skip hooks.
  hook: true
