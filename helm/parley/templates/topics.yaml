{{/* Values that are reused from an earlier release lack the topics that have been added since. */}}
{{- define "parley.topics" -}}
{{ mergeOverwrite (dict "parley.members" dict) .Values.kafka.topics | toYaml }}
{{- end }}

{{/* A topic's share of the bundled broker's volume, relative to the others. */}}
{{- define "parley.topicWeight" -}}
{{ get (dict "parley.messages" 8 "parley.journal" 4 "parley.posts" 2 "parley.markers" 2 "parley.channels" 2 "parley.users" 2) . | default 1 }}
{{- end }}

{{/* A size such as 8Gi, in bytes. */}}
{{- define "parley.bytes" -}}
{{- $units := dict "K" 1e3 "M" 1e6 "G" 1e9 "T" 1e12 "Ki" 1024 "Mi" 1048576 "Gi" 1073741824 "Ti" 1099511627776 -}}
{{ mul (regexFind "^[0-9]+" . | atoi) (get $units (regexFind "[KMGT]i?$" .)) }}
{{- end }}

{{/*
The settings that bound a topic's disk, if any. Takes (list $ NAME TOPIC_VALUES RECORD_BYTES).
The topics share three quarters of the bundled volume. The rest is for Kafka's own logs, and for what arrives between two of
its deletions. A partition grows to retention.bytes plus one segment, and a segment must hold the largest record.
*/}}
{{- define "parley.topicSizeLimit" -}}
{{- $kafka := (first .).Values.kafka -}}
{{- $topic := index . 2 -}}
{{- if $topic.retentionBytes -}}
,retention.bytes={{ int64 $topic.retentionBytes }}
{{- else if $kafka.bundled -}}
  {{- $weights := 0 -}}
  {{- range include "parley.topics" (first .) | fromYaml | keys }}{{ $weights = add $weights (include "parley.topicWeight" .) }}{{ end -}}
  {{- $budget := div (mul (include "parley.bytes" $kafka.storage.size) 3) 4 -}}
  {{- $partition := div (mul $budget (include "parley.topicWeight" (index . 1))) (mul $weights $topic.partitions) -}}
  {{- $segment := max (last .) (min (div $partition 8) 1073741824) -}}
,retention.bytes={{ max (last .) (sub $partition $segment) }},segment.bytes={{ $segment }}
{{- end -}}
{{- end }}

{{- define "parley.topicsPod" -}}
{{- $kafka := include "parley.kafka" (list . "topics") | fromYaml -}}
{{- /* Never below the default, or an event that is already in an outbox might no longer fit. */}}
{{- $recordBytes := max 8388608 (get .Values.settings "PARLEY_LIMITS_EVENT_BYTES" | default 0) -}}
{{ include "parley.pod" (list . 10001) }}
containers:
  - name: topics
    {{- /* Every service's image holds the class, and this is the smallest that every installation has. */}}
    image: {{ include "parley.image" (list . "gateway") | quote }}
    imagePullPolicy: {{ .Values.image.pullPolicy }}
    {{- include "parley.confined" . | nindent 4 }}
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
      {{- range $name, $own := include "parley.topics" . | fromYaml }}
      {{- with mergeOverwrite (deepCopy $.Values.kafka) $own }}
      - {{ $name }} {{ int .partitions }} retention.ms={{ mul .retentionSeconds 1000 }},segment.ms={{ mul .segmentSeconds 1000 }},min.insync.replicas={{ int .minInSyncReplicas }},max.message.bytes={{ $recordBytes }}
        {{- include "parley.topicSizeLimit" (list $ $name . $recordBytes) }}
      {{- end }}
      {{- end }}
    terminationMessagePolicy: FallbackToLogsOnError
    env:
      - {name: REPLICATION_FACTOR, value: {{ int .Values.kafka.replicationFactor | quote }}}
      {{- range $variable, $value := $kafka.settings }}
      - {name: {{ $variable }}, value: {{ $value | quote }}}
      {{- end }}
      {{- with $kafka.jaasSecret }}
      {{- include "parley.secretVariable" (list "KAFKA_SASL_JAAS_CONFIG" .name .key) | nindent 6 }}
      {{- end }}
    {{- include "parley.choreResources" . | nindent 4 }}
    volumeMounts:
      {{- include "parley.volumeMounts" (dict "kafka" $kafka) | nindent 6 }}
volumes:
  {{- include "parley.volumes" (dict "kafka" $kafka) | nindent 2 }}
{{- end }}

{{- /* Not a hook: `helm install --wait` would hold it back until the services are ready, which wait for their topics. */}}
{{- if .Values.kafka.createTopics }}
{{ include "parley.job" (list . "topics" (include "parley.topicsPod" .)) }}
{{- end }}
