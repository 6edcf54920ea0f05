name: .NET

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
          input: |
            appsettings.json
            web.config
          set: |
            ConnectionStrings.Shop=Server=db;Password='${DB_PASSWORD}'
            Cache.Seconds=600
            configuration.appSettings.add[key=Release].@value=${GITHUB_SHA}
            configuration.connectionStrings.add[name=Shop].@connectionString=Server=db;Password='${DB_PASSWORD}'
          allow: GITHUB_SHA
          secrets: DB_PASSWORD
          strict: all
        env:
          DB_PASSWORD: ${{ secrets.DB_PASSWORD }}
      - run: dotnet publish
