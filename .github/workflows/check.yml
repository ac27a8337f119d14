name: Check regeneration
on: [push, pull_request]
permissions:
  contents: read
env:
  JODA_ROUTE: git
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npm run regenerate -- --check
      - run: npm test
      - run: npm run releases -- --oldest
