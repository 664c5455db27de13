#!/bin/sh
# Starts the service, runs one step against it, and stops it. The exit status is Residua's.
#
#   guard.sh learn    once, to make orders.machine.json, which you commit
#   guard.sh check    in CI: 0 same, 1 drift, 3 could not tell
#   guard.sh update   after a change that was meant; commit orders.machine.json with it
#
# TESTS, if set, caps the test words, for a slow service.
set -eu
cd "$(dirname "$0")"

export PORT="${PORT:-4104}"
node service.mjs &
service=$!
trap 'kill $service' EXIT

# No need to wait for the service: Residua tries again when a connection is refused.
request="curl http://127.0.0.1:$PORT/orders?number={word}"
ask() { npx --no -- residua "$@" --curl "$request" ${TESTS:+--tests "$TESTS"}; }
case "${1:-check}" in
  learn) ask learn --example A-17 --outputs -o orders.machine.json ;;
  check) ask check orders.machine.json --junit report.xml ;;
  update) ask check orders.machine.json --update ;;
  *) echo "usage: guard.sh learn|check|update" >&2 && exit 2 ;;
esac
