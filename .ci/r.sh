#!/usr/bin/env bash
# r.sh SCRATCH BUILD: lints and checks the R package, with the tool in the folder BUILD. The last line gives the counts.
set -euo pipefail
mkdir -p "$1/r/library"
scratch=$(realpath "$1/r")
build=$(realpath "$2")
package=$(realpath "$(dirname "$0")/../r")
export HEIDER_CASES=$package/../tests/cases/reading
cd "$scratch"

# A fresh library and a fresh folder for the tool, which the package must install and find for itself.
export R_LIBS=$scratch/library R_USER_DATA_DIR=$scratch/data
unset HEIDER_TOOL
rm -rf heider.Rcheck heider_*.tar.gz data

# R CMD check would otherwise ask CRAN for its index.
mkdir -p repository/src/contrib
touch repository/src/contrib/PACKAGES
echo 'options(repos = c(CRAN = paste0("file://", Sys.getenv("EMPTY_REPOSITORY"))))' >profile.R
export EMPTY_REPOSITORY=$scratch/repository R_PROFILE_USER=$scratch/profile.R

broken=0
check() {
  echo "== $*"
  "$@" || { echo "FAILED: $*"; broken=$((broken + 1)); }
}

lint() {
  Rscript -e 'found <- lintr::lint_package(commandArgs(TRUE)); print(found); quit(status = length(found) > 0)' "$package"
}

# The build has already run the vignette. R CMD check exits with 0 after a warning.
check_package() {
  R CMD check --no-manual --no-vignettes --no-build-vignettes heider_*.tar.gz &&
    ! grep -E '^Status:.*(WARNING|ERROR)' heider.Rcheck/00check.log
}

check R CMD INSTALL --no-docs --no-byte-compile "$package"
check Rscript -e 'heider::install_tool(commandArgs(TRUE))' "$build"
check lint
check R CMD build "$package"
check check_package

# testthat's last line is [ FAIL 0 | WARN 0 | SKIP 0 | PASS 1 ]. Nothing may be skipped here.
totals=$(grep -hs '^\[ FAIL' heider.Rcheck/tests/testthat.Rout* | tail -n 1 || true)
read -r _ _ failed _ _ warned _ _ skipped _ _ passed _ <<<"$totals"
echo "$totals"
failed=$((${failed:-1} + ${warned:-0} + ${skipped:-0} + broken))
echo "${passed:-0} passed, $failed failed"
[ "$failed" -eq 0 ]
