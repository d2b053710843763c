#!/usr/bin/env bash
# Installs the last commit in the two ways that users do, and runs the main job far from the checkout.
# `make packaging` calls this.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
python=$root/.venv/bin/python
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

main_job() {
  echo "== pip install $1"
  "$python" -m venv --clear venv
  venv/bin/pip install --quiet --disable-pip-version-check "$1"
  venv/bin/gapbridge straighten 12234/1333 --check --format line
  local lyle=(25,17,12 17,17,12,4,4 -p 5)
  test "$(venv/bin/gapbridge hom "${lyle[@]}" --engine compiled --dimension --format line)" = 2
  test "$(venv/bin/gapbridge hom "${lyle[@]}" --engine gap --dimension --format line)" = 2
  venv/bin/gapbridge run - < "$root/examples/lyle.g" | diff - "$root/tests/scripts/expected/lyle.txt"
}

git clone --quiet "$root" source
"$python" -m build --outdir dist source > build.log 2>&1 || { cat build.log; exit 1; }  # the wheel comes from the sdist
rm -rf source
main_job dist/*.whl
main_job "git+file://$root"
echo "Both installations work."
