#!/usr/bin/env bash
# Points v1 at the checked-out release v1.2.3, unless a later v1 release exists.
set -euo pipefail

tag=$1
version=$(sed -n 's/^  "version": "\(.*\)",\{0,1\}$/\1/p' package.json)
if [ "$tag" != "v$version" ]; then
  echo "The release is not tagged v$version, the version in package.json." >&2
  exit 1
fi

major=${tag%%.*}
newest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
if [ "$tag" != "$newest" ]; then
  echo "$major is left alone: $newest is its newest release."
  exit 0
fi
git push --force origin "HEAD:refs/tags/$major"
