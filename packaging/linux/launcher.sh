#!/bin/sh
# Stands in for jpackage's launcher, which searches the system's package database at every start.
home=$(dirname "$(readlink -f "$0")")/..

# These commands are over before the optimising compiler has earned its keep, unless a report makes them simulate.
case "$*" in
    *--xlsx*) compiler=4 ;;
    reserve\ * | inspect\ *) compiler=1 ;;
    *) compiler=4 ;;
esac
exec "$home/lib/runtime/bin/java" -XX:TieredStopAtLevel=$compiler -XX:MaxRAMPercentage=50 -XX:-UsePerfData diagonal.Diagonal "$@"
