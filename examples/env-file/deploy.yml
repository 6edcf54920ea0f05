name: An env file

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
          template: |
            RELEASE=${IMAGE_TAG}
            DB_PASSWORD=${DB_PASSWORD}
          output: .env
          escape: dotenv
          allow: IMAGE_TAG
          secrets: DB_PASSWORD
          file-mode: '600'
          cleanup: true
          strict: all
        env:
          IMAGE_TAG: ${{ github.sha }}
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: node --env-file .env migrate.js
