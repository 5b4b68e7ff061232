# Untried. It needs the image of the Containerfile, and a secret:
#   kubectl create secret generic clausecheck --from-literal=api-keys=KEY
apiVersion: apps/v1
kind: Deployment
metadata: {name: clausecheck}
spec:
  replicas: 2
  selector:
    matchLabels: {app: clausecheck}
  template:
    metadata:
      labels: {app: clausecheck}
    spec:
      terminationGracePeriodSeconds: 75
      automountServiceAccountToken: false
      containers:
        - name: clausecheck
          image: clausecheck:0.1.0
          ports: [{name: http, containerPort: 8080}]
          env:
            - name: CLAUSECHECK_API_KEYS
              valueFrom: {secretKeyRef: {name: clausecheck, key: api-keys}}
            - {name: QUARKUS_SHUTDOWN_DELAY, value: 5S}
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 1Gi}
          startupProbe: {httpGet: {path: /q/health/ready, port: http}, periodSeconds: 2, failureThreshold: 30}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, periodSeconds: 5, timeoutSeconds: 3}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5}
          securityContext: {runAsNonRoot: true, readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: tmp, mountPath: /tmp}]
      volumes: [{name: tmp, emptyDir: {sizeLimit: 4Gi}}]
---
apiVersion: v1
kind: Service
metadata: {name: clausecheck}
spec:
  selector: {app: clausecheck}
  ports: [{port: 80, targetPort: http}]
