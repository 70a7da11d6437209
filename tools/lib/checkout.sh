# shellcheck shell=sh
# Finds the JDK, and the host that belongs to the source of the checkout at $root.
: "${root:?}"

# Every file that goes into a host, as patterns relative to the checkout.
host_source='pom.xml */pom.xml kernel/Makefile */src/main tools/lib/class-data.sh tools/training'

# The build runs in other folders than the user's.
[ -z "${OCCT_ROOT:-}" ] || OCCT_ROOT=$(realpath -m -- "$OCCT_ROOT")

# java_version JDK: sets java_version to the major version, or to 0 if the folder holds no Java.
java_version() {
    java_version=0
    [ -r "$1/release" ] || return 0
    while IFS='="' read -r key _ value _; do
        [ "$key" != JAVA_VERSION ] || java_version=${value%%[!0-9]*}
    done <"$1/release"
}

use_jdk() {
    java_version "$1"
    [ "$java_version" -ge 17 ] && [ -x "$1/bin/javac" ] && jdk=$1
}

# Sets jdk to the first JDK of version 17 or later among JAVA_HOME, the one on PATH and those of the system.
find_jdk() {
    use_jdk "${JAVA_HOME:-/nonexistent}" && return
    if java=$(command -v java); then
        java=$(readlink -f -- "$java")
        use_jdk "${java%/bin/java}" && return
        # A version manager's shim is no link, so only Java itself knows where it is.
        use_jdk "$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')" && return
    fi
    for candidate in /usr/lib/jvm/*; do
        use_jdk "$candidate" && return
    done
    return 1
}

# Sets occt_header to the file that states OpenCASCADE's version: the one under OCCT_ROOT, or else the system's.
find_occt() {
    set -- /usr /usr/local
    [ -z "${OCCT_ROOT:-}" ] || set -- "$OCCT_ROOT"
    for prefix; do
        occt_header=$prefix/include/opencascade/Standard_Version.hxx
        [ ! -f "$occt_header" ] || return 0
    done
    occt_header=/dev/null
    return 1
}

# hash_source ACTION...: prints a hash of what these actions of find print for each file that the host depends on.
hash_source() (
    cd "$root" || exit
    {
        printf '%s\n' "$root" "$jdk"
        # shellcheck disable=SC2086 # The patterns are meant to expand.
        find -L $host_source "$jdk/release" "$occt_header" ! -type d ! -name '.*' ! -name '*~' "$@" ||
            [ "$1" = -exec ] || echo $$ # A find that lacks GNU's actions tells nothing of the state.
    } | sort | sha1sum
)

# Sets host to the folder for the present source, JDK and OpenCASCADE, whether or not it is built yet. Its name is a
# hash of contents, so timestamps do not matter, and going back to a branch finds that branch's host again.
find_host() {
    command -v sha1sum >/dev/null || return 1
    find_occt || true
    # The last hash serves while no file's status has changed. A file that changed just now could do so again within
    # one tick of its clock, so it makes the state unique.
    state=$(hash_source -printf '%p %i %C@\n' -newerct '2 seconds ago' -printf "$$\n")
    state=${state%% *}
    if ! { read -r known digest <"$root/build/host.last"; } 2>/dev/null || [ "$known" != "$state" ]; then
        digest=$(hash_source -exec sha1sum {} +)
        digest=${digest%????????????????????????  -}
        { echo "$state $digest" >"$root/build/host.last"; } 2>/dev/null || true
    fi
    host=$root/build/hosts/$digest
}

host_is_built() {
    [ -e "$host/trained" ] || { [ "${AMALGAM_NO_ARCHIVE:-0}" != 0 ] && [ -e "$host/worker.options" ]; }
}

# Succeeds if the host is built, and then keeps it from being pruned for as long as this process lives.
hold_host() {
    host_is_built || return
    { command exec 8<"$host" && flock --shared 8; } 2>/dev/null || true # Some file systems have no locks.
    host_is_built
}
