name: Weekly

on:
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  new-seed:
    name: Property tests with a new seed
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # Some tests run an earlier release, from git.
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          cache: npm
      - run: .ci/prepare-github
      - name: Run the checks, with this run's number as the seed
        run: |
          export ENVFILL_SEED="$GITHUB_RUN_NUMBER"
          echo "::notice::To repeat this run: ENVFILL_SEED=$ENVFILL_SEED .ci/run"
          .ci/run
