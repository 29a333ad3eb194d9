{{/* A template that is about one component takes (list $ NAME). The others take $. */}}

{{- define "parley.fullname" -}}
{{- ternary .Release.Name (printf "%s-parley" .Release.Name) (contains "parley" .Release.Name) | trunc 40 | trimSuffix "-" -}}
{{- end }}

{{- define "parley.name" -}}
{{ include "parley.fullname" (first .) }}-{{ last . }}
{{- end }}

{{- define "parley.releaseLabels" -}}
app.kubernetes.io/name: parley
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* These are selectors too, so they hold nothing that an upgrade changes. */}}
{{- define "parley.labels" -}}
{{ include "parley.releaseLabels" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "parley.metadata" -}}
name: {{ include "parley.name" . }}
labels:
  {{- include "parley.labels" . | nindent 2 }}
{{- end }}

{{- define "parley.secretName" -}}
{{ .Values.existingSecret | default (include "parley.name" (list . "secrets")) }}
{{- end }}

{{- define "parley.scheme" -}}
{{ ternary "https" "http" .Values.tls.enabled }}
{{- end }}

{{- define "parley.keycloakHost" -}}
{{ .Values.keycloak.host | default (printf "auth.%s" .Values.host) }}
{{- end }}

{{/* A service's values over the defaults, as YAML. */}}
{{- define "parley.service" -}}
{{- $values := (first .).Values -}}
{{- $service := mergeOverwrite (deepCopy $values.defaults) (deepCopy (get $values.services (last .))) -}}
{{- if include "parley.holdsUploads" . -}}
  {{- $_ := set $service "replicas" (min $service.replicas 1) -}}
  {{- $_ := set $service.autoscaling "enabled" false -}}
{{- end -}}
{{- toYaml $service -}}
{{- end }}

{{/* Not empty for the one pod that has the volume of uploads. */}}
{{- define "parley.holdsUploads" -}}
{{ if and (eq (last .) "files") (not (first .).Values.uploads.s3.bucket) }}true{{ end }}
{{- end }}

{{/* The components that have a database, as a JSON list. */}}
{{- define "parley.databases" -}}
{{- $names := ternary (list "keycloak") list .Values.keycloak.bundled -}}
{{- range $name, $_ := .Values.services -}}
  {{- if (include "parley.service" (list $ $name) | fromYaml).database }}{{ $names = append $names $name }}{{ end -}}
{{- end -}}
{{- toJson $names -}}
{{- end }}

{{/* What the outside may reach, as a YAML list. */}}
{{- define "parley.sites" -}}
- {component: gateway, host: {{ .Values.host | quote }}, paths: [/]}
{{- if .Values.keycloak.bundled }}
- component: keycloak
  host: {{ include "parley.keycloakHost" . | quote }}
  paths: {{ ternary "[/]" "[/realms/parley, /resources]" .Values.keycloak.exposeAdmin }}
{{- end }}
{{- end }}
