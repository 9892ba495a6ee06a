#!/usr/bin/env bash
# Times whole jref processes beside javac, ecj and the JVM, in one run, and prints a Markdown table.
#
#   benches/peers.sh [FOLDER]
#
# FOLDER holds a large program in Java 1.4, such as the source of ANTLR 2. Without it that row is left out.
set -euo pipefail
large=${1:+$(realpath "$1")}
cd "$(dirname "$0")/.."
for tool in cargo hyperfine java javac ecj /usr/bin/time; do
    command -v "$tool" >/dev/null || { echo "peers.sh needs $tool" >&2; exit 2; }
done
cargo build --release --quiet
jref=$PWD/target/release/jref
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The median wall time of a command in milliseconds: median RUNS COMMAND
median() {
    hyperfine --shell none --warmup 1 --runs "$1" --export-csv "$work/times.csv" "$2" >/dev/null 2>&1
    awk -F, 'NR == 2 { printf "%.1f", $(NF - 4) * 1000 }' "$work/times.csv"
}

ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.1f", a / b }'; }

geometric_mean() { printf '%s\n' "$@" | awk '{ sum += log($1) } END { printf "%.1f", exp(sum / NR) }'; }

# faster WORK OURS PEER THEIRS
faster() { echo "| $1 | $2 ms | $3, $4 ms | $(ratio "$4" "$2")× faster |"; }

echo "| work | jref | peer | ratio |"
echo "|---|---|---|---|"

hello=$work/Hello.java
echo 'class Hello { public static void main(String[] args) { System.out.println("Hello"); } }' >"$hello"
faster "check a one-class program" "$(median 200 "$jref check $hello")" javac "$(median 10 "javac -d $work $hello")"
faster "run it from source" "$(median 200 "$jref run $hello")" "java Hello.java" "$(median 10 "java $hello")"

if [ -n "$large" ]; then
    lines=$(find "$large" -name '*.java' -exec cat {} + | wc -l)
    peak=$(/usr/bin/time -f %M "$jref" check --jdk "$large" 2>&1)
    faster "check --jdk, $lines lines, in $((peak / 1024)) MB" "$(median 30 "$jref check --jdk '$large'")" \
        ecj "$(median 5 "ecj -1.4 -nowarn -d none '$large'")"
fi

javac -nowarn -d "$work" benches/programs/*.java
slower=() checking=()
for program in benches/programs/*.java; do
    name=$(basename "$program" .java)
    cmp <("$jref" run "$program") <(java -cp "$work" "$name")
    ours=$(median 3 "$jref run $program")
    checked=$(median 3 "$jref run --checked $program")
    theirs=$(median 3 "java -Xint -cp $work $name")
    slower+=("$(ratio "$ours" "$theirs")") checking+=("$(ratio "$checked" "$ours")")
    echo "| run $name | $ours ms | java -Xint, $theirs ms | ${slower[-1]}× the time; --checked ${checking[-1]}× that |"
done
echo "| geometric mean | | | $(geometric_mean "${slower[@]}")× the time; --checked $(geometric_mean "${checking[@]}")× that |"
