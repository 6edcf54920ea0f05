name: ECS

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
          input: task-definition.json.tmpl => task-definition.json
          allow: IMAGE_TAG MEMORY COMMAND RELEASE_NOTE
          strict: all
        env:
          IMAGE_TAG: ${{ github.sha }}
          COMMAND: '["shop", "serve"]'
          RELEASE_NOTE: ${{ github.event.head_commit.message }}
      - run: aws ecs register-task-definition --cli-input-json file://task-definition.json
