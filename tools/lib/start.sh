# shellcheck shell=sh
# Starts a host: a folder with lib/*.jar, native/*.so and two files of Java options. Both the command and its worker
# process take worker.options, and the command then takes command.options. The launchers of the checkout and of the
# archive share this file.

# Java takes the encoding of file names from the locale, and falls back on ASCII if any part of that is not installed.
{ export LC_ALL=C.UTF-8; } 2>/dev/null

say() {
    printf 'amalgam: %s\n' "$*" >&2
}

fail() {
    say "error: $*"
    exit 1
}

# find_class_path HOST: sets class_path. A class-data archive serves only the order of jars that it was made with.
find_class_path() {
    case $1 in
        *:*) fail "Java cannot load code from a path with a colon in it: $1. Move Amalgam to another folder." ;;
    esac
    class_path=
    for jar in "$1"/lib/*.jar; do
        class_path=${class_path:+$class_path:}$jar
    done
}

# use_libstdcxx FOLDER: has programs load the C++ library in the folder, if there is one, in place of the system's.
use_libstdcxx() {
    [ ! -e "$1/libstdc++.so.6" ] || export LD_LIBRARY_PATH="$1${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
}

# start_host JDK HOST [ARGUMENT]...: replaces this process with the command.
start_host() {
    java=$1/bin/java
    home=$2
    shift 2
    find_class_path "$home"
    # Java opens every jar when it looks for a class that none has, so the language server's are given to it alone.
    case " $* " in *' lsp '*) class_path="$class_path:$home/lib/lsp/*" ;; esac
    use_libstdcxx "$home/native"
    exec "$java" "@$home/worker.options" "@$home/command.options" "-Damalgam.home=$home" \
        -cp "$class_path" amalgam.internal.cli.Main "$@"
}
