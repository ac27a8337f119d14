name: Upgrade Joda-Time
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
env:
  JODA_ROUTE: git
jobs:
  upgrade:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npm run --silent upgrade >> "$GITHUB_STEP_SUMMARY"
      # The summary file exists only when the pin has moved.
      - if: hashFiles('reports/upgrade.md') != ''
        uses: peter-evans/create-pull-request@v7
        with:
          branch: upgrade-joda-time
          title: Upgrade Joda-Time
          commit-message: Upgrade Joda-Time
          body-path: reports/upgrade.md
