name: Check
on: [push, pull_request]
permissions:
  contents: read
env:
  JODA_ROUTE: git
jobs:
  everything:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20, cache: npm }
      # The suite's record and the differential run are of this JDK's locale data.
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - run: .ci/run

  # The manifest holds the output to be the same on every system.
  elsewhere:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npm run regenerate -- --check
      - run: npm run test:upstream
      - run: npm run test:upstream:package
      # Some tests of the tooling mock their programs with shell scripts.
      - if: runner.os != 'Windows'
        run: npm test
