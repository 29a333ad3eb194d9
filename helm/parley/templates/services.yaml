{{- range $name := include "parley.services" . | fromJsonArray }}
{{- $component := list $ $name }}
{{- $service := include "parley.service" $component | fromYaml }}
{{- $settings := include "parley.settings" $component }}
{{- $connections := dict "kafka" (include "parley.kafka" $component | fromYaml) }}
{{- if $service.database }}
{{- $_ := set $connections "postgresql" (include "parley.database" $component | fromYaml) }}
{{- end }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "parley.metadata" $component | nindent 2 }}
data:
  {{- $settings | nindent 2 }}
---
{{ include "parley.clusterService" (list $ $name "http" 8080) }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "parley.metadata" $component | nindent 2 }}
spec:
  {{- if not $service.autoscaling.enabled }}
  replicas: {{ int $service.replicas }}
  {{- end }}
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels:
      {{- include "parley.labels" $component | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "parley.labels" $component | nindent 8 }}
      annotations:
        checksum/settings: {{ sha256sum $settings }}
        {{- with $service.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      {{- include "parley.pod" (list $ 10001) | nindent 6 }}
      {{- if include "parley.usesBucketRole" $component }}
      serviceAccountName: {{ include "parley.name" $component }}
      {{- end }}
      {{- /* Ten seconds more, to leave Kafka's groups and close the pools. */}}
      terminationGracePeriodSeconds: {{ add $service.drain.routing $service.drain.notice $service.drain.requests 10 }}
      topologySpreadConstraints:
        {{- range list "kubernetes.io/hostname" "topology.kubernetes.io/zone" }}
        - topologyKey: {{ . }}
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              {{- include "parley.labels" $component | nindent 14 }}
        {{- end }}
      {{- range $field, $value := pick $service "nodeSelector" "tolerations" "affinity" "priorityClassName" }}
      {{- if $value }}
      {{- dict $field $value | toYaml | nindent 6 }}
      {{- end }}
      {{- end }}
      {{- if has "notifications" $service.calls }}
      {{- with include "parley.awaitNotifications" $component }}
      {{- . | nindent 6 }}
      {{- end }}
      {{- end }}
      containers:
        - name: {{ $name }}
          image: {{ include "parley.image" (list $ $name) | quote }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          {{- include "parley.confined" $ | nindent 10 }}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef: {name: {{ include "parley.name" $component }}}
          env:
            {{- include "parley.secretVariables" $component | nindent 12 }}
            {{- with $service.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- /* Ten minutes: a first start waits for its database, and a later one for its migrations. */}}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 4
            failureThreshold: 3
          lifecycle:
            preStop:
              sleep: {seconds: {{ int $service.drain.routing }}}
          resources:
            {{- toYaml $service.resources | nindent 12 }}
          volumeMounts:
            {{- include "parley.volumeMounts" $connections | nindent 12 }}
            {{- if eq $name "files" }}
            - {name: spool, mountPath: /spool}
            {{- end }}
            {{- if include "parley.holdsUploads" $component }}
            - {name: uploads, mountPath: /uploads}
            {{- end }}
            {{- with $service.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        {{- include "parley.volumes" $connections | nindent 8 }}
        {{- if eq $name "files" }}
        - name: spool
          emptyDir: {sizeLimit: {{ $.Values.uploads.spoolSize | quote }}}
        {{- end }}
        {{- if include "parley.holdsUploads" $component }}
        - name: uploads
          persistentVolumeClaim: {claimName: {{ include "parley.name" (list $ "uploads") }}}
        {{- end }}
        {{- with $service.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "parley.metadata" $component | nindent 2 }}
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "parley.labels" $component | nindent 6 }}
{{- if $service.autoscaling.enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "parley.metadata" $component | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "parley.name" $component }}}
  minReplicas: {{ int $service.autoscaling.minReplicas }}
  maxReplicas: {{ int $service.autoscaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ int $service.autoscaling.cpuPercent }}}
  {{- /* A new JVM is busy compiling, which is no reason for another. A pod that goes makes its streams reconnect. */}}
  behavior:
    scaleUp: {stabilizationWindowSeconds: 120}
    scaleDown:
      stabilizationWindowSeconds: 600
      policies: [{type: Pods, value: 1, periodSeconds: 120}]
{{- end }}
{{- end }}
