{{/* What every pod has. Takes (list $ USER_ID). */}}
{{- define "parley.pod" -}}
automountServiceAccountToken: false
{{- /* Or a Service named parley-keycloak would add PARLEY_KEYCLOAK_* variables. */}}
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ last . }}
  runAsGroup: {{ last . }}
  fsGroup: {{ last . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
{{- with (first .).Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- end }}

{{- define "parley.confined" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}
{{- end }}

{{/* For a container that does one small job and ends. */}}
{{- define "parley.choreResources" -}}
resources:
  requests: {cpu: 50m, memory: 128Mi}
  limits: {memory: 512Mi}
{{- end }}

{{/*
In the upgrade that adds notifications, its callers' old pods serve its routes until it is ready. The wait has a fixed end,
so that a pod which starts later does not depend on it.
*/}}
{{- define "parley.awaitNotifications" -}}
{{- $root := first . -}}
{{- $name := include "parley.name" (list $root "notifications") -}}
{{- if and $root.Release.IsUpgrade (not (lookup "apps/v1" "Deployment" $root.Release.Namespace $name)) -}}
initContainers:
  - name: await-notifications
    image: {{ include "parley.image" . | quote }}
    imagePullPolicy: {{ $root.Values.image.pullPolicy }}
    command: [bash, -c]
    args:
      - |
        until [ $EPOCHSECONDS -gt {{ now | dateModify "+5m" | unixEpoch }} ]; do
          timeout 2 bash -c 'true </dev/tcp/{{ $name }}/8080' 2>/dev/null && break
          sleep 1
        done
    {{- include "parley.confined" $root | nindent 4 }}
    {{- include "parley.choreResources" $root | nindent 4 }}
{{- end -}}
{{- end }}

{{/* Takes (list VARIABLE SECRET KEY). */}}
{{- define "parley.secretVariable" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ index . 2 | quote }}}
{{- end }}

{{/* A Job cannot be changed, so its name follows its pod. Takes (list $ NAME POD_SPEC). */}}
{{- define "parley.job" -}}
{{- $component := initial . -}}
apiVersion: batch/v1
kind: Job
metadata:
  name: {{ include "parley.name" $component }}-{{ last . | sha256sum | trunc 8 }}
  labels:
    {{- include "parley.labels" $component | nindent 4 }}
spec:
  backoffLimit: 10
  template:
    metadata:
      labels:
        {{- include "parley.labels" $component | nindent 8 }}
    spec:
      restartPolicy: Never
      {{- last . | nindent 6 }}
{{- end }}

{{/* Takes (list $ NAME PORT_NAME PORT). */}}
{{- define "parley.clusterService" -}}
{{- $component := slice . 0 2 -}}
apiVersion: v1
kind: Service
metadata:
  {{- include "parley.metadata" $component | nindent 2 }}
spec:
  selector:
    {{- include "parley.labels" $component | nindent 4 }}
  ports:
    - {name: {{ index . 2 }}, port: {{ index . 3 }}, targetPort: {{ index . 2 }}}
{{- end }}

{{/* Takes a server's `storage`. */}}
{{- define "parley.dataClaim" -}}
volumeClaimTemplates:
  - metadata: {name: data}
    spec:
      accessModes: [ReadWriteOnce]
      {{- with .className }}
      storageClassName: {{ . | quote }}
      {{- end }}
      resources:
        requests: {storage: {{ .size | quote }}}
{{- end }}
