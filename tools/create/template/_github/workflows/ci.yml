name: CI

on:
  push:
    branches: [main, master]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm install
      - run: npm test
      - run: npm run build
      - name: Check that play makes no garbage
        run: npm run bench
      - name: Check that no system got slower
        if: github.event_name == 'pull_request'
        run: npx able bench src/scene.ts --against "origin/$GITHUB_BASE_REF" --replay test/play.replay --markdown "$GITHUB_STEP_SUMMARY"
