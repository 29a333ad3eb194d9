# Rendered from helm/parley by `mvn -q -Dquick -Drender -pl helm -am compile`. Do not edit.
---
apiVersion: v1
kind: Service
metadata:
  name: parley-postgresql
  labels:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: postgresql
spec:
  selector:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: postgresql
  ports:
    - {name: postgresql, port: 5432, targetPort: postgresql}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: parley-postgresql
  labels:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: postgresql
spec:
  serviceName: parley-postgresql
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: parley
      app.kubernetes.io/instance: "parley"
      app.kubernetes.io/component: postgresql
  template:
    metadata:
      labels:
        app.kubernetes.io/name: parley
        app.kubernetes.io/instance: "parley"
        app.kubernetes.io/component: postgresql
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      terminationGracePeriodSeconds: 60
      containers:
        - name: postgresql
          image: "postgres:17.9"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          args: [postgres, --max_connections=300]
          ports:
            - {name: postgresql, containerPort: 5432}
          env:
            - {name: PGDATA, value: /var/lib/postgresql/data/cluster}
            - {name: POSTGRES_INITDB_ARGS, value: --encoding=UTF8 --locale=C.UTF-8}
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-postgres"}
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=postgres]
            periodSeconds: 5
            timeoutSeconds: 4
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 500m
              memory: 384Mi
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: socket, mountPath: /var/run/postgresql}
            - {name: shared-memory, mountPath: /dev/shm}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
        - name: socket
          emptyDir: {sizeLimit: 1Mi}
        - name: shared-memory
          emptyDir: {medium: Memory, sizeLimit: 256Mi}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: "8Gi"}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: parley-databases-f35469ee
  labels:
    app.kubernetes.io/name: parley
    app.kubernetes.io/instance: "parley"
    app.kubernetes.io/component: databases
spec:
  backoffLimit: 10
  template:
    metadata:
      labels:
        app.kubernetes.io/name: parley
        app.kubernetes.io/instance: "parley"
        app.kubernetes.io/component: databases
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: databases
          image: "postgres:17.9"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          command:
            - sh
            - -ec
            - |
              until pg_isready; do sleep 2; done
              for name; do
              NAME=$name PASSWORD=$(printenv "PASSWORD_$name") psql --no-psqlrc --set ON_ERROR_STOP=1 <<'SQL'
              -- Makes the database $NAME, owned by a role of that name and closed to all others. It can be run again.
              \getenv name NAME
              \getenv password PASSWORD
              revoke all on database postgres, template1 from public;
              select format('create role %I login', :'name') where not exists (select from pg_roles where rolname = :'name') \gexec
              -- Or a failure would write the password to the server's log.
              set log_min_error_statement = panic;
              alter role :"name" password :'password';
              select format('create database %1$I owner %1$I', :'name') where not exists (select from pg_database where datname = :'name') \gexec
              revoke all on database :"name" from public;
              SQL
              done
            - databases
          args: ["keycloak","auth","channels","files","markers","messages","posts","streaming"]
          env:
            - {name: PGHOST, value: parley-postgresql}
            - {name: PGUSER, value: postgres}
            - name: PGPASSWORD
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-postgres"}
            - name: PASSWORD_keycloak
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-keycloak"}
            - name: PASSWORD_auth
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-auth"}
            - name: PASSWORD_channels
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-channels"}
            - name: PASSWORD_files
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-files"}
            - name: PASSWORD_markers
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-markers"}
            - name: PASSWORD_messages
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-messages"}
            - name: PASSWORD_posts
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-posts"}
            - name: PASSWORD_streaming
              valueFrom:
                secretKeyRef: {name: "parley-secrets", key: "database-streaming"}
          resources:
            requests: {cpu: 50m, memory: 128Mi}
            limits: {memory: 512Mi}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
