name: Release

on:
  release:
    types: [released]

permissions: {}

env:
  TAG: ${{ github.event.release.tag_name }}

jobs:
  checks:
    name: Check the release
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # Some tests run an earlier release, from git.
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - name: The tag is the package's version
        run: test "$TAG" = "v$(node -p 'require("./package.json").version')"
      - run: .ci/prepare-github
      - run: .ci/run

  # The only job whose token can write. It checks out nothing and installs nothing.
  major-tag:
    name: Move the major tag to its newest release
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          major="${TAG%%.*}"
          releases=$(gh api --paginate "repos/$GITHUB_REPOSITORY/releases" \
            --jq '.[] | select((.draft or .prerelease) | not) | .tag_name')
          newest=$(printf '%s\n' "$TAG" "$releases" | grep -Ex "$major\.[0-9]+\.[0-9]+" | sort -V | tail -n 1)
          if [ "$newest" != "$TAG" ]; then
            echo "$major stays, as $newest is newer."
            exit 0
          fi
          api="repos/$GITHUB_REPOSITORY/git"
          if gh api --silent "$api/ref/tags/$major"; then
            gh api --silent --method PATCH "$api/refs/tags/$major" -f sha="$GITHUB_SHA" -F force=true
          else
            gh api --silent --method POST "$api/refs" -f ref="refs/tags/$major" -f sha="$GITHUB_SHA"
          fi
