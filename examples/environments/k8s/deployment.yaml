apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
  namespace: ${NAMESPACE}
spec:
  replicas: ${REPLICAS}
  selector:
    matchLabels:
      app: shop
  template:
    metadata:
      labels:
        app: shop
    spec:
      containers:
        - name: shop
          image: registry.example/shop:${IMAGE_TAG}
          env:
            - name: PUBLIC_URL
              value: https://${DOMAIN}
            - name: LOG_LEVEL
              value: ${LOG_LEVEL}
          envFrom:
            - secretRef:
                name: shop
