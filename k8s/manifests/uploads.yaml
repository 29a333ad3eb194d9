# Rendered from helm/parley by `mvn -q -Dquick -Drender -pl helm -am compile`. Do not edit.
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: parley-uploads
  labels:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: uploads
  annotations:
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: "20Gi"}
