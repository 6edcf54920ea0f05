name: Helm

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
          input: chart/values.yaml
          images: registry.example/shop:${GITHUB_SHA:0:7}
          allow: GITHUB_SHA
          strict: all
      - run: helm upgrade --install shop ./chart
