# shellcheck shell=bash
# Installs what is missing from the system. Needs start.sh and checkout.sh.

has() {
    command -v "$1" >/dev/null
}

has_apt() {
    has apt-get && has dpkg-query
}

# quietly COMMAND...: runs it, and shows what it printed only if it fails.
quietly() {
    local output status=0
    output=$(mktemp)
    "$@" >"$output" 2>&1 || status=$?
    ((status == 0)) || cat "$output" >&2
    rm -f "$output"
    return "$status"
}

# absent PACKAGE...: prints those of the Debian packages that are not installed.
absent() {
    local package
    for package; do
        [[ $(dpkg-query --show --showformat '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] ||
            echo "$package"
    done
}

# install_packages [PACKAGE]...: installs at once as root. Anyone else is shown the command, and asked.
install_packages() {
    (($#)) || return 0
    local install="apt-get install -y --no-install-recommends $*" as_root=() answer=
    if [[ $(id -u) != 0 ]]; then
        as_root=(sudo)
        say "some system packages are missing. This installs them:"
        printf '\n    sudo apt-get update && sudo %s\n\n' "$install" >&2
        # The answer comes from the terminal, because standard input belongs to the program.
        if [[ -t 2 ]] && has sudo; then
            read -r -p 'Run it now? [y/N] ' answer </dev/tty || true
        fi
        [[ $answer == [yY]* ]] || fail "nothing was installed. Run the command above, then try again."
    fi
    say "updating the package lists"
    quietly "${as_root[@]}" apt-get update -qq || say "the package lists could not be updated; trying those at hand"
    say "installing $*"
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y --no-install-recommends -q -o DPkg::Lock::Timeout=600 "$@" ||
        fail "'$install' failed; its reason is above."
}

jdk_package() {
    # The default JDK of these releases is older than 17.
    if grep -qsE 'CODENAME=(bullseye|focal|jammy)' /etc/os-release; then
        echo openjdk-17-jdk-headless
    else
        echo default-jdk-headless
    fi
}

missing_build_packages() {
    find_jdk || jdk_package
    has mvn || echo maven
    has make || echo make
    has "${compiler%% *}" || echo g++
    [[ -n ${OCCT_ROOT:-} ]] ||
        absent libocct-{foundation,modeling-data,modeling-algorithms,data-exchange,ocaf,visualization}-dev libtbb-dev
}

missing_build_tools() {
    find_jdk || echo "a JDK, version 17 or later (set JAVA_HOME if it is not on PATH)"
    has mvn || echo "Maven"
    has make || echo "GNU make"
    has "${compiler%% *}" || echo "a C++17 compiler (set CXX if it is not g++)"
    find_occt || echo "OpenCASCADE 7.6 or later, with its headers (set OCCT_ROOT if it is not in /usr or /usr/local)"
    has flock || echo "flock (util-linux)"
    has sha1sum || echo "GNU coreutils"
}

# Makes sure of all that a build of the host needs, and sets jdk and JAVA_HOME.
require_build_tools() {
    local compiler=${CXX:-g++} missing
    [[ -z ${OCCT_ROOT:-} ]] || find_occt ||
        fail "OCCT_ROOT is $OCCT_ROOT, but include/opencascade/Standard_Version.hxx is not there"
    if has_apt; then
        # shellcheck disable=SC2046 # One word a package.
        install_packages $(missing_build_packages)
    fi
    missing=$(missing_build_tools)
    [[ -z $missing ]] || fail "install these, then try again:"$'\n  - '"${missing//$'\n'/$'\n  - '}"
    find_jdk
    export JAVA_HOME=${jdk:?}
}
