name: Append to an env file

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
          input: app.env
          set: |
            +RELEASE=${IMAGE_TAG}
            +DB_PASSWORD=${DB_PASSWORD}
          escape: dotenv
          allow: IMAGE_TAG
          secrets: DB_PASSWORD
          strict: all
          cleanup: true
        env:
          IMAGE_TAG: ${{ github.sha }}
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: node --env-file app.env migrate.js
