# shellcheck shell=bash
# Pinned files from the network, kept in build/downloads. Needs start.sh and system-packages.sh.
: "${root:?}"

# download SHA256 URL...: prints the path of the file with that checksum, fetched from the first address that has it.
download() {
    local sum=$1 file=$root/build/downloads/${2##*/} url
    shift
    if [[ ! -e $file || $(sha256sum <"$file") != "$sum "* ]]; then
        has curl || install_packages curl ca-certificates
        say "downloading ${file##*/}"
        mkdir -p "${file%/*}"
        for url; do
            ! curl --fail --silent --show-error --location --retry 2 --output "$file.part" "$url" || break
        done
        [[ -e $file.part ]] || fail "$1 could not be downloaded. Put a copy at $file, and try again."
        [[ $(sha256sum <"$file.part") == "$sum "* ]] || { rm "$file.part" && fail "$url does not have the checksum $sum"; }
        mv "$file.part" "$file"
    fi
    echo "$file"
}

# conda_package SHA256 PLATFORM/NAME-VERSION-BUILD: prints the folder that holds this package of conda-forge, unpacked.
conda_package() {
    local file
    file=$(download "$1" "https://conda.anaconda.org/conda-forge/$2.conda") || exit
    if [[ ! -d ${file%.conda} ]]; then
        # shellcheck disable=SC2046 # One word a package.
        install_packages $(absent unzip zstd)
        rm -rf "$file.part"
        mkdir "$file.part"
        unzip -p "$file" 'pkg-*' | tar --extract --zstd -C "$file.part" || exit
        mv "$file.part" "${file%.conda}"
    fi
    echo "${file%.conda}"
}
