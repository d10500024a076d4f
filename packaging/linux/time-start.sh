#!/usr/bin/env bash
# Times a command, five times over, until its window is shown and until the sample is in it.
# Needs xprop, and an X display with a window manager and no other window.
for _ in 1 2 3 4 5; do
  home=$(mktemp -d)
  start=$(date +%s%3N)
  JAVA_TOOL_OPTIONS=-Ddiagonal.home=$home "$@" 2>/dev/null &
  program=$!
  window=$(grep -m1 -o '0x[0-9a-f]*' < <(timeout 8 xprop -root -spy _NET_CLIENT_LIST))
  shown=$(date +%s%3N)
  grep -q Sample < <(timeout 8 xprop -id "$window" -spy _NET_WM_NAME 2>/dev/null)
  echo "window $((shown - start)) ms, sample $(($(date +%s%3N) - start)) ms"
  kill $program
  wait $program 2>/dev/null
  rm -r "$home"
  sleep 1
done
