image:
  repository: registry.example/shop
  tag: latest # The workflow sets this.
replicas: 2
