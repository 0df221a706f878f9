#!/usr/bin/env bash
# Cross-builds for 64-bit ARM, runs the tests under qemu, and has each architecture read the files of
# the other. Debian's ARM libraries are unpacked below build/, so the system keeps its own.
set -euo pipefail
cd "$(dirname "$0")/../.."
folder=$PWD/build/arm64
root=$folder/root
packages=(libc6 libgcc-s1 libstdc++6 libsqlite3-0 libsqlite3-dev libsqlitecpp-dev libutf8proc2
  libutf8proc-dev libexpat1 libexpat1-dev libtinyxml2-9 libtinyxml2-dev zlib1g zlib1g-dev
  libgtest-dev libgmock-dev librapidcheck-dev libcli11-dev nlohmann-json3-dev)

unpack_libraries() {
  local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64
    -o "Dir::State::Lists=$folder/lists" -o "Dir::Cache=$folder/cache" -o Dir::State::Status=/dev/null)
  mkdir -p "$folder"/{lists/partial,cache/archives/partial,debs} "$root"
  "${apt[@]}" update
  (cd "$folder/debs" && "${apt[@]}" download "${packages[@]}")
  for deb in "$folder"/debs/*.deb; do dpkg-deb --extract "$deb" "$root"; done
  find "$root" -type l -lname '/*' | while read -r link; do ln -sfr "$root$(readlink "$link")" "$link"; done
  touch "$root/complete"
}

[[ -e $root/complete ]] || unpack_libraries
cmake -S . -B "$folder/build" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=MinSizeRel \
  --toolchain cmake/arm64.toolchain.cmake -DCMAKE_FIND_ROOT_PATH="$root" -DLEXKB_SHARED=OFF \
  -DIconv_IS_BUILT_IN=ON
cmake --build "$folder/build"

arm() { qemu-aarch64 -L "$root" "$folder/build/$1" "${@:2}"; }
arm tests/lexkb_tests --gtest_brief=1

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
on() { if [[ $1 == arm ]]; then arm lexkb "${@:2}"; else build/lexkb "${@:2}"; fi; }
for writer in host arm; do
  on $writer import "$work/$writer.lkb" examples/romanian/*.graalan >/dev/null
  on $writer add "$work/$writer.lkb" clasă --like casă >/dev/null
  on $writer pack "$work/$writer.lkb" "$work/$writer-packed.lkb" >/dev/null
done
sqlite3 "$work/host.lkb" 'SELECT DISTINCT form FROM forms' >"$work/words"
build/lexkb lookup "$work/host.lkb" --tsv - <"$work/words" | sort >"$work/expected"
for file in "$work"/*.lkb; do
  for reader in host arm; do
    on $reader lookup "$file" --tsv - <"$work/words" | sort | diff -q - "$work/expected"
    on $reader info "$file" --tsv | grep -x $'index_current\tyes' >/dev/null
  done
done
echo "Files written on either architecture give the same $(wc -l <"$work/expected") answers on both."
