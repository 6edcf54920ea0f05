name: Staging and production

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  deploy:
    runs-on: ubuntu-latest
    strategy:
      # One at a time. If staging fails, production does not start.
      max-parallel: 1
      matrix:
        environment: [staging, production]
    # This chooses the secrets.
    environment: ${{ matrix.environment }}
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/envfill@v1
        with:
          input: k8s/*.yaml
          output: rendered/
          # With no allow, every name of these two inputs is filled. A later file wins.
          env-files: |
            env/common.env
            env/${{ matrix.environment }}.env
          variables: IMAGE_TAG=${{ github.sha }}
          secrets: DB_PASSWORD
          strict: all
          preview: true
          cleanup: true
        env:
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: kubectl apply --filename rendered/
