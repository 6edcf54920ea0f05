import { mkdirSync, rmSync, writeFileSync } from 'node:fs';

/** A Deployment of 1 kB with 12 references. */
export const MANIFEST = `apiVersion: apps/v1
kind: Deployment
metadata:
  name: \${APP}
  namespace: \${NAMESPACE}
  labels:
    app.kubernetes.io/name: \${APP}
    app.kubernetes.io/version: "\${TAG}"
spec:
  replicas: \${REPLICAS}
  selector:
    matchLabels:
      app.kubernetes.io/name: \${APP}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: \${APP}
    spec:
      # The service account is made by the platform's own chart.
      serviceAccountName: workload
      containers:
        - name: server
          image: \${REGISTRY}/server:\${TAG}
          ports:
            - containerPort: \${PORT}
          env:
            - name: DB_HOST
              value: \${DB_HOST}
            - name: DB_PASSWORD
              value: \${DB_PASSWORD}
          resources:
            requests:
              cpu: 100m
              memory: 128Mi
            limits:
              memory: 256Mi
          readinessProbe:
            httpGet:
              path: /healthz
              port: 8080
`;

export const VALUES = {
  APP: 'checkout',
  NAMESPACE: 'production',
  TAG: 'v1.4.2',
  REPLICAS: '3',
  REGISTRY: 'registry.example/shop',
  PORT: '8080',
  DB_HOST: 'db.internal',
  DB_PASSWORD: 'correct-horse',
};

export const AWKWARD = { ...VALUES, DB_PASSWORD: 'p@ss: "word" #1' };

/** What a template must become. JSON's quotes are YAML's too, for the one value that needs them. */
export function expected(template, values) {
  const spell = (value) => (value.includes('#') ? JSON.stringify(value) : value);
  return template.replace(/\$\{(\w+)\}/g, (_, name) => spell(values[name]));
}

/** Replaces the folder k8s with `count` files of this text. */
export function writeFiles(folder, count, text, extension = 'yaml') {
  rmSync(`${folder}/k8s`, { recursive: true, force: true });
  mkdirSync(`${folder}/k8s`);
  for (let n = 0; n < count; n++) writeFileSync(`${folder}/k8s/${n}.${extension}`, text);
}
