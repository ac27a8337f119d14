#!/usr/bin/env bash
# Runs a command, and adds to the job's summary what it printed as its result, and the end of its log if it failed.
# With --quiet, the result is only whether it passed.
set -uo pipefail
quiet=false
[ "$1" = --quiet ] && quiet=true && shift
log="$RUNNER_TEMP/log.txt"
result="$RUNNER_TEMP/result.md"

if $quiet; then
  : >"$result"
  "$@" 2>&1 | tee "$log"
else
  "$@" 2>&1 >"$result" | tee "$log"
fi
status=$?

{
  echo
  cat "$result"
  if ((status == 0)); then
    printf '\n`%s` passed.\n' "$*"
  else
    printf '\n**`%s` failed.**\n\n````\n%s\n````\n' "$*" "$(tail -n 30 "$log" | cut -c -300)"
  fi
} | tee -a "$GITHUB_STEP_SUMMARY" >>"$RUNNER_TEMP/summary.md"
exit "$status"
