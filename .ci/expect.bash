# Shared by the checks: a temporary folder, and an assertion.
home=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export XDG_CACHE_HOME=$work/cache

fail() {
    echo "${0##*/}: $1" >&2
    exit 1
}

# expect WORDS COMMAND...: the command's output holds the words.
expect() {
    local words=$1 said
    shift
    said=$("$@" 2>&1) || true
    [[ $said == *"$words"* ]] || fail "wanted '$words' from '$*', got: $said"
}

# expect_tests_ran CLASS: the app's last test run had this class in it, with nothing skipped.
expect_tests_ran() {
    grep -Eq '^Tests run: [1-9][0-9]*, Failures: 0, Errors: 0, Skipped: 0' "$home"/app/target/surefire-reports/*."$1".txt ||
        fail "$1 did not run"
}
