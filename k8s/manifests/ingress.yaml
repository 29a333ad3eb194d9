# Rendered from helm/parley by `mvn -q -Dquick -Drender -pl helm -am compile`. Do not edit.
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: parley-ingress
  labels:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: ingress
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 101m
    nginx.ingress.kubernetes.io/proxy-buffer-size: 32k
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
spec:
  tls:
    - secretName: "parley-tls"
      hosts:
        - "parley.example.com"
        - "auth.parley.example.com"
  rules:
    - host: "parley.example.com"
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: parley-gateway
                port: {name: http}
    - host: "auth.parley.example.com"
      http:
        paths:
          - path: /realms/parley
            pathType: Prefix
            backend:
              service:
                name: parley-keycloak
                port: {name: http}
          - path: /resources
            pathType: Prefix
            backend:
              service:
                name: parley-keycloak
                port: {name: http}
