name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

jobs:
  major-tag:
    name: Move the major tag
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: The tag is the package's version
        run: test "$TAG" = "v$(node -p 'require("./package.json").version')"
      - run: .ci/run
      - run: |
          git tag --force "${TAG%%.*}"
          git push --force origin "refs/tags/${TAG%%.*}"
