apiVersion: v1
kind: Namespace
metadata:
  # A namespace has at most 63 characters, so the branch is cut to leave room for "shop-".
  name: shop-${GITHUB_REF_NAME:0:40|slug}
  labels:
    branch: ${GITHUB_REF_NAME|slug}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
  namespace: shop-${GITHUB_REF_NAME:0:40|slug}
spec:
  selector:
    matchLabels: { app: shop }
  template:
    metadata:
      labels: { app: shop }
    spec:
      containers:
        - name: shop
          # The owner of a repository may have capitals, and an image may not.
          image: ghcr.io/${GITHUB_REPOSITORY|lower}:${GITHUB_SHA}
---
apiVersion: v1
kind: Service
metadata:
  name: shop
  namespace: shop-${GITHUB_REF_NAME:0:40|slug}
spec:
  selector: { app: shop }
  ports:
    - { port: 80, targetPort: 8080 }
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: shop
  namespace: shop-${GITHUB_REF_NAME:0:40|slug}
spec:
  rules:
    - host: ${GITHUB_REF_NAME:0:40|slug}.preview.shop.example
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: shop, port: { number: 80 } }
