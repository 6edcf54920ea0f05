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
    # This chooses the variables and the secrets.
    environment: ${{ matrix.environment }}
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/envfill@v1
        with:
          input: k8s/*.yaml
          output: rendered/
          allow: NAMESPACE IMAGE_TAG DOMAIN REPLICAS LOG_LEVEL
          secrets: DB_PASSWORD
          strict: all
          preview: true
          cleanup: true
        env:
          NAMESPACE: shop-${{ matrix.environment }}
          IMAGE_TAG: ${{ github.sha }}
          DOMAIN: ${{ vars.DOMAIN }}
          # An environment without these two gets the defaults in the template.
          REPLICAS: ${{ vars.REPLICAS }}
          LOG_LEVEL: ${{ vars.LOG_LEVEL }}
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: kubectl apply --filename rendered/
