name: nginx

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
          input: '*.template'
          output: conf.d/*
          allow: DOMAIN PORT !is_args !args
          variables: DOMAIN=shop.example
          strict: all
