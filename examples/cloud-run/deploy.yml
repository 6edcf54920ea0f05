name: Cloud Run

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
          input: service.yaml
          allow: GITHUB_SHA GITHUB_RUN_NUMBER MOST_INSTANCES
          strict: all
        env:
          MOST_INSTANCES: ${{ vars.MOST_INSTANCES }}
      - run: gcloud run services replace service.yaml
