#!/bin/sh
# Starts the service, runs one step against it, and stops it. The exit status is Residua's.
#
#   guard.sh learn    once, to make orders.model.json, which you commit
#   guard.sh check    in CI: 0 same, 1 drift, 3 could not tell
#   guard.sh update   after a change that was meant; commit orders.model.json with it
set -eu
cd "$(dirname "$0")"

export PORT="${PORT:-4103}"
node service.mjs &
service=$!
trap 'kill $service' EXIT

# No need to wait for the service: Residua tries again when a connection is refused.
url="http://127.0.0.1:$PORT"
case "${1:-check}" in
  learn) residua learn --http "$url" --chars ABC-0123456789 --example A-17 -o orders.model.json ;;
  check) residua check orders.model.json --http "$url" --junit report.xml ;;
  update) residua check orders.model.json --http "$url" --update ;;
  *) echo "usage: guard.sh learn|check|update" >&2 && exit 2 ;;
esac
