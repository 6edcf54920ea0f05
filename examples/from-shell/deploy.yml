name: A value from a shell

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
      - id: build
        run: echo "date=$(date -u +%Y-%m-%d)" >> "$GITHUB_OUTPUT"
      - uses: OWNER/envfill@v1
        with:
          input: version.json.tmpl => version.json
          allow: BUILD_DATE GITHUB_SHA
          strict: all
        env:
          BUILD_DATE: ${{ steps.build.outputs.date }}
