#!/usr/bin/env bash
# lld-link, less a remark that it makes on every x86 link and has no option against: that it leaves the table of functions, .pdata,
# as it is. The compiler writes that table sorted, and a test holds the dlls to that.
set -euo pipefail
lld-link-19 "$@" 2>&1 | sed "/^warning: don't know how to handle \.pdata\.$/d"
