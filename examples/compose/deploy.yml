name: Compose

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
          input: compose.yaml.tmpl => compose.yaml
          escape: compose
          allow: IMAGE_TAG !HOST_PORT
          secrets: DB_PASSWORD
          strict: all
        env:
          IMAGE_TAG: ${{ github.sha }}
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: docker compose up --detach
