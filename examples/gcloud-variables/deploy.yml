name: Variables for gcloud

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
          input: variables.yaml
          allow: GITHUB_RUN_NUMBER DEBUG
          strict: all
        env:
          DEBUG: false
      - run: gcloud run deploy shop --source . --env-vars-file variables.yaml
