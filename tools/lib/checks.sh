# shellcheck shell=bash
# What bin/format and bin/lint share: choosing files, finding the programs, and going on after a failure.
. "${root:?}/tools/lib/start.sh"
. "$root/tools/lib/checkout.sh"

files=()
failures=()

# choose_files [PATH]...: sets files to the project's own files at or under the paths, and goes to the checkout.
choose_files() {
    local path paths=()
    for path; do
        [[ -e $path ]] || fail "there is no file or folder $path"
        path=$(realpath -- "$path")
        [[ $path/ == "$root"/* ]] || fail "$path is outside the checkout"
        paths+=(":(literal)$path")
    done
    cd "$root" || exit
    git rev-parse --git-dir >/dev/null || fail "the files to check are listed by git, so this must be a clone"
    while IFS= read -r -d '' path; do
        [[ ! -f $path || $path == vendor/* || $path == exports/* ]] || files+=("$path")
    done < <(git ls-files -z --cached --others --exclude-standard -- "${paths[@]}")
}

prepare_programs() {
    tools/install
    find_jdk
    PATH=$root/build/tools/venv/bin:$root/build/tools/node_modules/.bin:${jdk:?}/bin:$PATH
}

language_of() {
    case $1 in
        *.py) language=python ;;
        *.js | *.mjs | *.cjs) language=javascript ;;
        */src/test/resources/*) language=fixture ;; # These are often wrong on purpose.
        *.java) language=java ;;
        *.groovy) language=groovy ;;
        *.cpp | *.h | *.hpp) language=cpp ;;
        *github/workflows/*.yml) language=workflow ;;
        *.css | *.html) language=web ;;
        *.sh) language=shell ;;
        *)
            language=other
            if [[ ${1##*/} != *.* && $(head -n 1 "$1" | tr -d '\0') == '#!'*sh ]]; then language=shell; fi
            ;;
    esac
}

# on LANGUAGES COMMAND...: runs the command on the chosen files in those languages, if any, and notes a failure.
on() {
    local languages=" $1 " file language matches=()
    shift
    for file in "${files[@]}"; do
        language_of "$file"
        [[ $languages != *" $language "* ]] || matches+=("$file")
    done
    ((${#matches[@]})) || return 0
    say "$1 (${#matches[@]} files)"
    "$@" "${matches[@]}" || failures+=("$1")
}

report() {
    ((${#failures[@]} == 0)) || fail "faults were found by ${failures[*]}. $1"
}

java_tool() {
    java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dorg.slf4j.simpleLogger.defaultLogLevel=warn \
        -cp "$root/build/tools/java/*" "$@"
}

# codenarc RULES FILE...
codenarc() {
    local rules=$1 IFS=, output
    shift
    # It only warns of a file that it cannot parse.
    output=$(java_tool org.codenarc.CodeNarc "-rulesetfiles=file:$rules" "-sourcefiles=$*" -report=text:stdout \
        -failOnError=true -maxPriority{1,2,3}Violations=0 2>&1) && [[ $output != *WARN* ]] && return
    grep -vE '^(\s*$|\s+at |CodeNarc Report|\[CodeNarc)' <<<"$output"
    return 1
}
