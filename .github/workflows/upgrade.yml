name: Upgrade Joda-Time
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
permissions:
  contents: write
  issues: write
  pull-requests: write
concurrency: upgrade
defaults:
  run:
    shell: bash # With pipefail
env:
  JODA_ROUTE: git
jobs:
  upgrade:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20, cache: npm }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - run: npm ci

      - name: Move the library
        id: library
        continue-on-error: true
        run: .github/report.sh npm run --silent upgrade

      - name: Move the zones, whether or not the library could move
        id: zones
        continue-on-error: true
        run: .github/report.sh npm run --silent upgrade -- --zones

      - name: See whether a pin has moved
        id: pin
        run: git diff --quiet upstream/lock.json || echo moved=true >> "$GITHUB_OUTPUT"

      # A pull request that is made with GITHUB_TOKEN starts no other workflow.
      - name: Run every check
        id: checks
        if: steps.pin.outputs.moved
        continue-on-error: true
        run: .github/report.sh --quiet .ci/run

      - if: steps.pin.outputs.moved
        uses: peter-evans/create-pull-request@v8
        with:
          branch: upgrade-joda-time
          title: Upgrade Joda-Time or its zones
          commit-message: Upgrade Joda-Time or its zones
          body-path: ${{ runner.temp }}/summary.md
          draft: ${{ steps.checks.outcome == 'failure' }}

      - name: Open an issue with the summary, or add to the one that is open
        if: failure() || contains(steps.*.outcome, 'failure')
        env:
          GH_TOKEN: ${{ github.token }}
          TITLE: The weekly upgrade fails
        run: |
          body="$RUNNER_TEMP/issue.md"
          echo "See $GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID" > "$body"
          head -c 60000 "$RUNNER_TEMP/summary.md" >> "$body" || true
          number=$(gh issue list --search "\"$TITLE\" in:title" --json number --jq '.[0].number // empty')
          if [ -n "$number" ]; then
            gh issue comment "$number" --body-file "$body"
          else
            gh issue create --title "$TITLE" --body-file "$body"
          fi
          exit 1
