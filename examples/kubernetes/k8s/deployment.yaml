apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
spec:
  replicas: ${REPLICAS:-2}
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
          # The container's own variable is not on the list, so it stays.
          command: ['sh', '-c', 'exec shop --name "$HOSTNAME"']
          envFrom:
            - secretRef:
                name: shop
