#!/bin/sh
# Stands in for jpackage's launcher, which searches the system's package database at every start.
runtime=$(dirname "$(readlink -f "$0")")/../lib/runtime

# Unless a report makes them simulate, these commands are over before the optimising compiler has earned its keep,
# and they start sooner from a small archive of classes.
compiler=4 archive=classes
case "$*" in
    *--xlsx*) ;;
    reserve\ * | inspect\ *) compiler=1 archive=quick ;;
esac
exec "$runtime/bin/java" -XX:TieredStopAtLevel=$compiler -XX:SharedArchiveFile="$runtime/lib/server/$archive.jsa" \
    -XX:MaxRAMPercentage=50 -XX:-UsePerfData diagonal.Diagonal "$@"
