apiVersion: serving.knative.dev/v1
kind: Service
metadata:
  name: shop
spec:
  template:
    metadata:
      annotations:
        autoscaling.knative.dev/maxScale: ${MOST_INSTANCES:-10}
    spec:
      containers:
        - image: registry.example/shop:${GITHUB_SHA}
          env:
            - name: BUILD
              value: ${GITHUB_RUN_NUMBER}
