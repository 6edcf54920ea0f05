name: A map from JSON

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/envfill@v1
        with:
          input: values.yaml
          set: resources.limits=${LIMITS}
          allow: LIMITS
          strict: all
        env:
          LIMITS: '{"cpu": "500m", "memory": "1Gi"}'
      - run: helm upgrade --install shop ./chart --values values.yaml
