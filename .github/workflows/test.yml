name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  # The route that releases are built by. `.ci/run` has the other, and every static check.
  jsr-route:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.9.6
      - run: sudo apt-get update && sudo apt-get install -y zsh fish tmux
      - run: node scripts/install.mjs . tests/consumers
      - run: deno fmt --check && deno lint && npm run generate -- --check
      - run: deno run --allow-all scripts/check_api_docs.ts
      - run: deno task test
      - run: deno task build
      - run: deno run --allow-all scripts/check_sizes.ts
      - run: npm run consumers
      - uses: actions/upload-artifact@v7
        with:
          name: npm
          path: |
            npm
            !npm/node_modules
