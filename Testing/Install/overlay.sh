#!/bin/sh
# usage: overlay.sh FOLDER COMMAND...
# Runs a command in a mount namespace of its own, where all that it changes in /usr, /etc and /var
# goes to FOLDER. No other process sees it, and the next call with that FOLDER does.
set -eu
# shellcheck disable=SC2016 # the inner shell expands these
exec unshare --mount --propagation private sh -euc '
  folder=$1
  shift
  for name in usr etc var; do
    mkdir -p "$folder/changed/$name" "$folder/work/$name"
    mount -t overlay overlay "/$name" \
      -o "lowerdir=/$name,upperdir=$folder/changed/$name,workdir=$folder/work/$name"
  done
  exec "$@"' overlay "$@"
