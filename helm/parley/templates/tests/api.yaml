{{- /* Without a token most routes refuse, but only a service that the gateway reached can: an outage is a 5xx. */}}
apiVersion: v1
kind: Pod
metadata:
  {{- include "parley.metadata" (list . "test") | nindent 2 }}
  {{- if .Values.test.hook }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
  {{- end }}
spec:
  {{- include "parley.pod" (list . 10001) | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: api
      image: {{ .Values.test.image | quote }}
      {{- include "parley.confined" . | nindent 6 }}
      command:
        - sh
        - -ec
        - |
          for url; do
            status=$(curl --silent --show-error --max-time 30 --retry 5 --retry-connrefused --output /dev/null --write-out '%{http_code}' "$url")
            echo "$status $url"
            case $status in 200 | 401 | 404) ;; *) exit 1 ;; esac
          done
        - test
      args:
        {{- range include "parley.services" . | fromJsonArray }}
        {{- with (include "parley.service" (list $ .) | fromYaml).testPath }}
        - http://{{ include "parley.name" (list $ "gateway") }}:8080{{ . }}
        {{- end }}
        {{- end }}
      {{- include "parley.choreResources" . | nindent 6 }}
