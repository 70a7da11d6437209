#!/usr/bin/env bash
# Installs Amalgam's archive, and puts it on the PATH of a workflow's later steps.
set -euo pipefail

# Set these two as variables of the repository, or write the values here.
url=${AMALGAM_URL:-}
sha256=${AMALGAM_SHA256:-}

if [[ -z $url || -z $sha256 ]]; then
    echo "::error::Set the repository's variables AMALGAM_URL and AMALGAM_SHA256 to the address of Amalgam's archive for Linux, and its SHA-256."
    exit 1
fi

folder=$RUNNER_TEMP/amalgam
mkdir -p "$folder"
curl --fail --silent --show-error --location --retry 3 --output "$folder.tar.gz" --url "$url"
if ! sha256sum --check --status <<<"$sha256  $folder.tar.gz"; then
    echo "::error::The archive at AMALGAM_URL does not have the checksum in AMALGAM_SHA256. Correct one of them."
    exit 1
fi
tar --extract --file "$folder.tar.gz" --directory "$folder" --strip-components 1
echo "$folder/bin" >>"$GITHUB_PATH"
