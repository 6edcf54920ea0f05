name: Review

on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  templates:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/envfill@v1
        with:
          input: k8s/**/*.yaml
          check: true
          comment: true
          allow: IMAGE_TAG REPLICAS
          secrets: DB_PASSWORD
          strict: all
          # Stand-ins, so that the check needs no real secret.
          variables: |
            IMAGE_TAG=stand-in
            DB_PASSWORD=stand-in-password
