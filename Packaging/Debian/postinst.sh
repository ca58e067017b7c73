#!/bin/sh
# ParaView's programs read the plugin lists that paraview.conf, beside them, names. Debian ships no
# such file, but an administrator or another plugin may have one, so this adds only a line to it.
set -e
conf=/usr/bin/paraview.conf
line=/usr/@plugin_list@

case $1 in
  configure | abort-*)
    if ! grep -qsxF "$line" $conf; then
      umask 022
      if [ -s $conf ] && [ -n "$(tail -c 1 $conf)" ]; then echo >>$conf; fi
      echo "$line" >>$conf
    fi
    py3compile -p espalier /usr/lib/espalier/python
    ;;
esac
