name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    name: Lint, types, fresh dist and tests
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - run: .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm test
      - if: runner.os == 'Windows'
        run: npm run test:windows

  action:
    name: The action renders the example
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - id: render
        uses: ./
        with:
          working-directory: examples/kubernetes
          input: k8s/*.yaml
          output: rendered/
          env-files: demo.env
          secrets: DB_PASSWORD
          strict: true
          summary: true
      - shell: bash
        env:
          MISSING: ${{ steps.render.outputs.missing }}
        run: |
          test "$MISSING" = '[]'
          grep -F 'shop:v1.4.2' examples/kubernetes/rendered/deployment.yaml
