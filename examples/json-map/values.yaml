replicas: 2
resources:
  limits:
    cpu: 100m
