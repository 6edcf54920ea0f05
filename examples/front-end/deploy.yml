name: A front end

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
          input: env.js.tmpl => public/env.js
          escape: javascript
          allow: API_URL SHOP_NAME
          strict: all
        env:
          API_URL: https://api.shop.example
          SHOP_NAME: Sam's Shop
      - run: npm run build
