# shellcheck shell=bash
# What bin/package puts into the archive for Linux: this system's Java and OpenCASCADE.
: "${root:?}" "${stage:?}" "${jdk:?}" "${host:?}"

# The parts of glibc, which must be the running system's own.
readonly glibc='/(ld-linux.*|lib(c|dl|m|mvec|pthread|resolv|rt|util))\.so'

# Java 25 starts faster than earlier ones, so the archive takes it wherever it is installed.
archive_jdk=$jdk
for candidate in /usr/lib/jvm/* "$jdk"; do
    if [[ -x $candidate/bin/jlink ]] && grep -qs '^JAVA_VERSION="25[."]' "$candidate/release"; then
        archive_jdk=$candidate
    fi
done

add_host() {
    mkdir -p "$stage"/{bin,host,launcher}
    cp -R "$host"/{lib,native} "$stage/host"
    write_options "$archive_jdk" "$stage/host"
    cp tools/archive/amalgam "$stage/bin"
    cp -R tools/lib/{start,class-data}.sh tools/training "$stage/launcher"
}

# Java 25's class-data archives still fit after they are moved with the jars, so they are made here, once for all users.
add_class_data() {
    if java_is_at_least "$stage/java" 25; then
        train "$stage/java" "$stage/host" "$root/tools/training" 2>"$root/build/package.log" ||
            fail "the archive's Java could not run the scripts in tools/training; see build/package.log"
        write_options "$stage/java" "$stage/host"
        rm "$stage/host/classes.list"
    else
        say "no JDK 25 is in /usr/lib/jvm or JAVA_HOME, so the archive gets an older Java, which starts more slowly"
    fi
}

add_java() {
    link_java "$archive_jdk"
    # Windows and sound are never used, and would bring in their own libraries.
    rm -f "$stage"/java/lib/lib{awt_xawt,jawt,jsound,splashscreen}.so
    # Debian keeps the trusted certificates outside the JDK.
    cp -L --remove-destination "$archive_jdk/lib/security/cacerts" "$stage/java/lib/security"
    add_class_data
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
    add_licence_of_java "$archive_jdk"
}

# pack FILE
pack() {
    tar --create --gzip --sort=name --owner=0 --group=0 --file "$1" -C "${stage%/*}" "${stage##*/}"
}
