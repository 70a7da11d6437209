# shellcheck shell=bash
# What bin/package puts into the archive for Linux: this system's Java and OpenCASCADE.
: "${stage:?}" "${jdk:?}" "${host:?}"

# The parts of glibc, which must be the running system's own.
readonly glibc='/(ld-linux.*|lib(c|dl|m|mvec|pthread|resolv|rt|util))\.so'

add_host() {
    mkdir -p "$stage"/{bin,host,launcher}
    cp -R "$host"/{lib,native,classes.list} "$stage/host"
    write_options "$jdk" "$stage/host"
    cp tools/archive/amalgam "$stage/bin"
    cp tools/lib/{start,class-data}.sh "$stage/launcher"
}

add_java() {
    link_java "$jdk"
    # Windows and sound are never used, and would bring in their own libraries.
    rm -f "$stage"/java/lib/lib{awt_xawt,jawt,jsound,splashscreen}.so
    # Debian keeps the trusted certificates outside the JDK.
    cp -L --remove-destination "$jdk/lib/security/cacerts" "$stage/java/lib/security"
}

# Prints the system's libraries that the kernel and Java load, directly or not.
system_libraries() {
    find "$stage" -name '*.so' -exec ldd {} + | sed -n 's|^.* => \(/.*\) (0x.*|\1|p' |
        grep -vF "$stage" | grep -vE "$glibc" | sort -u
}

# The java program searches its lib/ for every library in the process. So they go there unchanged, and no
# LD_LIBRARY_PATH leaks to the programs that Amalgam starts.
add_libraries() {
    local library libraries
    libraries=$(system_libraries)
    for library in $libraries; do
        cp -L "$library" "$stage/java/lib"
        add_licence_of "$library" || fail "the licence of $library was not found, so it cannot be shipped"
    done
    add_licence_of "$jdk/bin/java" || true # Any other JDK has its whole licence in legal/.
}

# pack FILE
pack() {
    tar --create --gzip --sort=name --owner=0 --group=0 --file "$1" -C "${stage%/*}" "${stage##*/}"
}
