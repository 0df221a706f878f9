#!/usr/bin/env bash
# fuzz.sh BUILD SECONDS [TARGET...]: runs each target for so long. Its corpus stays in BUILD/corpus,
# and an input that shows a fault in BUILD/faults; once that is mended, move it to inputs/TARGET.
set -euo pipefail
build=$1 seconds=$2
shift 2
inputs=$(dirname "$0")/inputs
examples=$inputs/../../../examples
(($#)) || mapfile -t all < <(ls "$inputs")

mkdir -p "$build"/corpus/{graalan,sections} "$build/faults"
cp "$examples"/*/*.graalan "$build/corpus/graalan"
"$build/lexkb" compile "$examples"/romanian/*.graalan --out "$build/corpus/sections" >/dev/null

status=0
for target in "$@" "${all[@]}"; do
  mkdir -p "$build/corpus/$target"
  LEXKB_FUZZ_TARGET=$target "$build/tests/fuzz/lexkb_fuzzer" -max_total_time="$seconds" \
    -timeout=60 -rss_limit_mb=3000 -max_len=8192 -len_control=0 -artifact_prefix="$build/faults/$target-" \
    "$build/corpus/$target" "$inputs/$target" 2>"$build/$target.log" || status=1
  echo "$target: $(grep -E '^Done|^SUMMARY' "$build/$target.log")"
done
exit $status
