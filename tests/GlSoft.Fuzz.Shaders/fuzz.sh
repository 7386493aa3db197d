#!/usr/bin/env bash
# fuzz.sh [SECONDS]: replays the inputs, then runs AFL++ on the shader compilers for that long.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-300} project=tests/GlSoft.Fuzz.Shaders work=artifacts/fuzz/shaders

rm -rf "$work"
dotnet build "$project" --configuration Checked --verbosity quiet -p:RunAnalyzers=false
mkdir -p "$work"
cp -r artifacts/bin/GlSoft.Fuzz.Shaders/checked "$work/bin"
target=(dotnet "$work/bin/GlSoft.Fuzz.Shaders.dll")
"${target[@]}" "$project"/Inputs/* >/dev/null
((seconds > 0)) || exit 0

packaging/need.sh afl
"${target[@]}" instrument "$work/bin/GlSoft.Shaders.dll"
AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
    afl-fuzz -i "$project/Inputs" -x "$project/words.dict" -o "$work/out" -t 10000 -V "$seconds" -- "${target[@]}" >"$work/log"
grep -E '^(execs_done|corpus_count)' "$work/out/default/fuzzer_stats"
! find "$work"/out/default/{crashes,hangs} -name 'id*' | grep .
