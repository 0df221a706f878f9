#!/usr/bin/env bash
# Unpacks a .deb, runs its program outside the checkout, and builds the example app against it with
# CMake and with pkg-config, and then from this repository's last commit with FetchContent.
set -euo pipefail
deb=$(realpath "$1")
repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

dpkg-deb --extract "$deb" root
prefix=$work/root/usr
cp -r "$prefix/share/doc/lexkb/examples/app" app
"$prefix/bin/lexkb" import working.lkb "$prefix"/share/doc/lexkb/examples/romanian/*.graalan
"$prefix/bin/lexkb" pack working.lkb ro.lkb
grep -q '^.SS lexkb lookup' "$prefix/share/man/man1/lexkb.1"

check() {
  local answer
  answer=$("$2" ro.lkb ploile)
  [[ $answer == "ploile: ploaie [class: noun]"*"plural: ploi ploile ploilor" ]] ||
    { echo "$1: wrong answer: $answer" >&2 && exit 1; }
  if ldd "$2" | grep -E 'tinyxml2|expat|importers'; then echo "$1: links the importers" >&2 && exit 1; fi
  strip "$2"
  echo "ok  $1: $(($(stat -c %s "$2") / 1000)) kB stripped"
}

build_with_cmake() {
  cmake -S app -B "$1" -G Ninja -DCMAKE_BUILD_TYPE=MinSizeRel "$2" --log-level=WARNING >/dev/null
  cmake --build "$1" | grep -v '^\[' || true
  check "$1" "$1/analyse"
}

build_with_cmake find_package "-DCMAKE_PREFIX_PATH=$prefix"

export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
read -ra flags < <(pkg-config --cflags --libs lexkb)
c++ -std=c++20 app/analyse.cpp "${flags[@]}" -o shared_app
LD_LIBRARY_PATH=$prefix/lib check pkg-config ./shared_app

build_with_cmake FetchContent "-DLEXKB_GIT_URL=file://$repository"
