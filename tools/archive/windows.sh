# shellcheck shell=bash
# What bin/package puts into the archive for Windows: a pinned Java, and a kernel and launcher that are cross-built.
: "${root:?}" "${stage:?}" "${jdk:?}" "${host:?}"

readonly mingw=x86_64-w64-mingw32 occt=$root/build/windows/occt

"$root/tools/windows/build-occt"
# shellcheck disable=SC2046 # One word a package.
install_packages $(absent g++-mingw-w64-x86-64-posix zip)
windows_jdk=$(conda_package be6983c8cbce4e59cc5751ca9bd2db17157d7c0bd51ded2ac53c1ab37152806b win-64/openjdk-21.0.10-he453025_0)
windows_jdk+=/Library/lib/jvm
# jlink trims a runtime of its own version only.
linking_jdk=$(conda_package 87126a0022812fb81df02f6807a6c844bf43bffbf51a1320fbc41647cae0fcb2 linux-64/openjdk-21.0.10-ha668962_0)
linking_jdk+=/lib/jvm

# link_program OUTPUT [ARGUMENT]...: compiles a program that carries our manifest.
link_program() {
    local manifest=$root/build/windows/manifest.o
    echo '1 24 "tools/windows/manifest.xml"' | "$mingw-windres" --output-format=coff --output="$manifest"
    "$mingw-g++-posix" -std=c++17 -Os -s -static -Wall -Wextra -Werror -Wl,--no-insert-timestamp -o "$1" "$manifest" "${@:2}"
}

add_host() {
    mkdir -p "$stage"/{bin,host/native}
    JAVACPP=$(echo "$host"/lib/javacpp-*.jar) make --silent -C kernel \
        PLATFORM=windows "JDK=$jdk" "WINDOWS_JDK=$windows_jdk" "OCCT_ROOT=$occt"
    cp kernel/target/windows/libraries/*.dll "$stage/host/native"
    cp -R "$host/lib" "$stage/host"
    # The training run was on Linux, so the JDK's own list adds the classes that only Windows has.
    cat "$windows_jdk/lib/classlist" "$host/classes.list" | tr -d '\r' | awk '!seen[$0]++' >"$stage/host/classes.list"
    write_options "$windows_jdk" "$stage/host"
    link_program "$stage/bin/amalgam.exe" -municode tools/windows/amalgam.cpp -lshlwapi
}

# Each temporary file takes a random name. Java's own generator first asks every network adapter for a seed, which
# crashes Wine 8, so Windows's generator goes to the head of the providers.
prefer_system_randomness() {
    local providers
    providers=$(tr -d '\r' <"$1" | sed -n '/SunMSCAPI/d; s/^security\.provider\.[0-9]*=//p')
    sed -i '/^security\.provider\./d' "$1"
    printf '%s\n' SunMSCAPI "$providers" | awk '{ print "security.provider." NR "=" $0 }' >>"$1"
}

add_java() {
    link_java "$linking_jdk" --module-path "$windows_jdk/jmods" --add-modules jdk.crypto.mscapi
    prefer_system_randomness "$stage/java/conf/security/java.security"
    # Windows 10 has its own C library. Sound, splash screens and the other programs are never used.
    rm -f "$stage"/java/bin/{api-ms-*.dll,ucrtbase.dll,jawt.dll,jsound.dll,splashscreen.dll,*.exe} "$stage/java/lib/jvm.lib"
    # OCCT's own threads get the program's size of stack, which is 8 MB on Linux.
    link_program "$stage/java/bin/java.exe" tools/windows/java.cpp "$stage/java/bin/jli.dll" -Wl,--stack,$((8 << 20))
}

# Windows searches the folder of java.exe for every library in the process.
add_libraries() {
    local name library
    cp "$occt"/bin/libTK*.dll "$stage/java/bin"
    install -D -m 644 -t "$stage/licenses/opencascade" "$occt"/notices/*
    for name in libstdc++-6.dll libgcc_s_seh-1.dll libwinpthread-1.dll; do
        library=$("$mingw-g++-posix" "-print-file-name=$name")
        "$mingw-strip" -o "$stage/java/bin/$name" "$library"
        add_licence_of "$library" || fail "the licence of $library was not found, so it cannot be shipped"
    done
    add_licence_of_java "$windows_jdk"
}

# pack FILE
pack() {
    (cd "${stage%/*}" && zip --quiet -9 -X --recurse-paths "$1" "${stage##*/}")
}
