name: A key store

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
          template: ${KEY_STORE|base64decode}
          output: app/release.jks
          secrets: KEY_STORE
          file-mode: '600'
          cleanup: true
          strict: all
        env:
          KEY_STORE: ${{ secrets.KEY_STORE }}
      - run: ./gradlew assembleRelease
