# shellcheck shell=sh
# Class-data sharing: Java maps an archive of parsed classes instead of reading them from the jars at each start.
# Needs start.sh.

# java_options JDK: prints the options that the command, its worker and the making of an archive must agree on.
java_options() {
    # The JVM logs to standard output, which is the program's; an archive that no longer fits is just not used.
    printf '%s\n' -Xlog:disable -XX:-UsePerfData --enable-native-access=ALL-UNNAMED
    # At the usual thresholds, a third of a short run's processor time goes on compiling code that soon stops running.
    echo -XX:CompileThresholdScaling=4
    if grep -qE '^JAVA_VERSION="(2[3-9]|[3-9][0-9])' "$1/release"; then
        echo --sun-misc-unsafe-memory-access=allow
    fi
}

# quoted TEXT: prints it as one argument of a Java argument file.
quoted() {
    printf '%s\n' "$1" | sed 's/[\\"]/\\&/g; s/.*/"&"/'
}

# write_options JDK HOST [OPTION]: replaces the host's worker.options, which a running command may be about to read.
write_options() {
    {
        java_options "$1"
        [ $# -lt 3 ] || quoted "$3"
    } >"$2/worker.options.$$" && mv -f "$2/worker.options.$$" "$2/worker.options"
}

# list_classes JDK HOST PROJECT: prints the classes that both processes load to run the PROJECT's part.groovy.
list_classes() (
    scratch=$(mktemp -d) || exit
    trap 'rm -rf "$scratch"' EXIT
    cp -R "$3/." "$scratch" && ln -s "$2/lib" "$2/native" "$scratch" && cd "$scratch" || exit
    write_options "$1" "$scratch" "-XX:DumpLoadedClassList=$scratch/%p.classes"
    # The second run finds its script compiled, and the third its exports up to date, which takes other classes.
    export XDG_CACHE_HOME="$scratch/cache"
    for force in --force --force ''; do
        (start_host "$1" "$scratch" run part.groovy --format all --timeout 300 $force) >&2 || exit
    done
    # Ids hold within one list only, and a class with a source comes from a script's own loader.
    sed '/^#/d; / source: /d; s/ id: [0-9]*$//' ./*.classes | awk '!seen[$0]++'
)

# archive_classes JDK HOST LIST: archives the listed classes, and has the host use them from now on.
archive_classes() {
    find_class_path "$2"
    # shellcheck disable=SC2046 # One word an option.
    "$1/bin/java" $(java_options "$1") -Xshare:dump "-XX:SharedClassListFile=$3" \
        "-XX:SharedArchiveFile=$2/classes.jsa.$$" -cp "${class_path:?}" >&2 &&
        mv -f "$2/classes.jsa.$$" "$2/classes.jsa" &&
        write_options "$1" "$2" "-XX:SharedArchiveFile=$2/classes.jsa"
}
