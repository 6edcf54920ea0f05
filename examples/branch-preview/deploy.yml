name: Preview environment

on:
  push:
    branches-ignore: [main]

permissions:
  contents: read

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/envfill@v1
        with:
          input: k8s/shop.yaml
          output: rendered/
          allow: GITHUB_REF_NAME GITHUB_REPOSITORY GITHUB_SHA
          strict: all
      - run: kubectl apply --filename rendered/
