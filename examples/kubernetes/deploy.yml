name: Deploy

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
          input: k8s/**/*.yaml
          output: rendered/
          allow: IMAGE_TAG REPLICAS
          secrets: DB_PASSWORD
          strict: all
          cleanup: true
        env:
          IMAGE_TAG: ${{ github.sha }}
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: kubectl apply --recursive --filename rendered/
