# shellcheck shell=sh
# Class-data sharing: Java maps an archive of parsed classes instead of reading them from the jars at each start. The
# command and its worker each have their own, since Java 25 loads all that its archive holds. Needs start.sh.

command_options='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms32m -Xmn16m -Dfile.encoding=UTF-8 -Djava.awt.headless=true'

# java_options JDK: prints the options that the command, its worker and the making of an archive must agree on.
java_options() {
    # The JVM logs to standard output, which is the program's; an archive that no longer fits is just not used.
    printf '%s\n' -Xlog:disable -XX:-PrintWarnings -XX:-UsePerfData --enable-native-access=ALL-UNNAMED
    # At the usual thresholds, a third of a short run's processor time goes on compiling code that soon stops running.
    echo -XX:CompileThresholdScaling=4
    # Later Javas than 17 would rewrite the archive for a random address, and generate code for each reflective call.
    # Without that code, a call of a closure costs a little more; docs/performance.md says how much.
    printf '%s\n' -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -Djdk.reflect.useNativeAccessorOnly=true
    if java_is_at_least "$1" 23; then
        echo --sun-misc-unsafe-memory-access=allow
    fi
}

# java_is_at_least JDK VERSION
java_is_at_least() {
    [ "$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")" -ge "$2" ]
}

# quoted TEXT: prints it as one argument of a Java argument file.
quoted() {
    printf '%s\n' "$1" | sed 's/[\\"]/\\&/g; s/.*/"&"/'
}

# write_options JDK HOST [PREFIX SUFFIX]: replaces the host's options, which a running command may be about to read.
# Each process also gets the option that has its name, "command" or "worker", between the prefix and the suffix.
write_options() {
    {
        echo "$command_options"
        [ $# -lt 3 ] || quoted "${3}command$4"
    } >"$2/command.options.$$" && mv -f "$2/command.options.$$" "$2/command.options" || return
    {
        java_options "$1"
        [ $# -lt 3 ] || quoted "${3}worker$4"
    } >"$2/worker.options.$$" && mv -f "$2/worker.options.$$" "$2/worker.options"
}

# use_archives JDK HOST FOLDER: has the host use the archives in the folder from now on.
use_archives() {
    write_options "$1" "$2" "-XX:SharedArchiveFile=$3/" .jsa
}

# archives_fit JDK HOST FOLDER: whether Java accepts them. It goes by the sizes and timestamps of the jars.
archives_fit() {
    find_class_path "$2"
    # shellcheck disable=SC2046 # One word an option.
    [ -e "$3/worker.jsa" ] &&
        "$1/bin/java" $(java_options "$1") -Xshare:on "-XX:SharedArchiveFile=$3/command.jsa" -cp "${class_path:?}" -version
}

# run_training JDK: runs the scripts in the current folder, which is also a host. Its processes end by themselves.
run_training() (
    echo -Damalgam.training=true >>command.options
    export XDG_CACHE_HOME="$PWD/cache"
    start_host "$1" "$PWD" run ./*.groovy --format all --json --timeout 300
)

# portable_list LIST...: prints lists of loaded classes as one. Ids and constant pools hold within one list only, and a
# class with a source comes from a script's own loader.
portable_list() {
    sed '/^#/d; /^@cp /d; / source: /d; s/ id: [0-9]*$//' "$@" | awk '!seen[$0]++'
}

# train JDK HOST PROJECT: runs the project's scripts, and has the host use archives of the classes that they need. It
# also leaves their names in classes.list, from which any Java can make an archive.
train() (
    java_home=$1 trained=$2
    scratch=$(mktemp -d) || exit
    trap 'rm -rf "$scratch"' EXIT
    cp -R "$3/." "$scratch" && chmod -R u+w "$scratch" && ln -s "$trained/lib" "$trained/native" "$scratch" && cd "$scratch" || exit
    write_options "$java_home" "$scratch" "-XX:DumpLoadedClassList=$scratch/" .first.classes && run_training "$java_home" >&2 || exit

    # The second run meets scripts that were edited, one that it finds compiled, and one whose exports are up to date.
    for script in edited_*.groovy; do
        echo >>"$script"
    done
    rm exports/stl/kept.stl || exit
    if java_is_at_least "$java_home" 25; then
        # Such a recording also has classes and lambdas linked ahead of time. Its profiles would serve only Java's slow
        # compiler, and its machine code only this processor.
        ahead='-XX:-AOTRecordTraining -XX:-AOTAdapterCaching'
        write_options "$java_home" "$scratch" "-XX:AOTConfiguration=$scratch/" .recording
        echo "-XX:AOTMode=record $ahead" >>worker.options
    else
        write_options "$java_home" "$scratch" "-XX:DumpLoadedClassList=$scratch/" .second.classes
    fi
    run_training "$java_home" >&2 || exit

    find_class_path "$trained"
    for process in command worker; do
        draft=$trained/$process.jsa.$$
        if [ -e "$process.recording" ]; then
            # shellcheck disable=SC2086 # One word an option.
            set -- -XX:AOTMode=create $ahead "-XX:AOTConfiguration=$process.recording" "-XX:AOTCache=$draft"
        else
            portable_list "$process".*.classes >"$process.list"
            set -- -Xshare:dump "-XX:SharedClassListFile=$process.list" "-XX:SharedArchiveFile=$draft"
        fi
        # shellcheck disable=SC2046 # One word an option.
        "$java_home/bin/java" $(java_options "$java_home") "$@" -cp "$class_path" >&2 && mv -f "$draft" "$trained/$process.jsa" || exit
    done
    portable_list ./*.classes >"$trained/classes.list" && use_archives "$java_home" "$trained" "$trained"
)
