"""Uses the archive for Windows as a user would, and has it build the last commit's parts and modelling cases."""

import argparse
import json
import os
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import urllib.request
from collections.abc import Callable
from pathlib import Path

from archive import UNDER_WINE, Archive, require

CHECKOUT = Path(__file__).resolve().parents[2]
PROJECT = "my pärts 零件"


def git(folder: Path, *arguments: str) -> None:
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    subprocess.run(["git", *identity, *arguments], cwd=folder, check=True, capture_output=True)


def commit_all(folder: Path) -> None:
    git(folder, "init")
    git(folder, "-c", "core.autocrlf=true", "add", ".")
    git(folder, "commit", "--message", "Add the files")


def new_project(archive: Archive, name: str) -> Path:
    (archive.drive / name).mkdir()
    archive.amalgam(archive.drive / name, "init", PROJECT, says=PROJECT)
    return archive.drive / name / PROJECT


def clone(archive: Archive) -> Path:
    """The last commit, as git for Windows would check it out if no .gitattributes kept it from converting line ends."""
    folder = archive.drive / "my clöne"
    if not folder.exists():
        git(archive.drive, "clone", "--no-checkout", "--config", "core.autocrlf=true", str(CHECKOUT), folder.name)
        (folder / ".git" / "info" / "attributes").write_text("* text=auto\n")
        git(folder, "checkout")
        require(b"\r\n" in (folder / "amalgam.toml").read_bytes(), "git did not convert the line ends")
    return folder


def message(method: str, **fields: object) -> str:
    """What an editor sends to a language server."""
    body = json.dumps({"jsonrpc": "2.0", "method": method, **fields})
    return f"Content-Length: {len(body)}\r\n\r\n{body}"


def try_commands(archive: Archive) -> None:
    project = new_project(archive, "commands")
    archive.run(project, ["cmd", "/c", "amalgam", "--version"], says="OCCT 7.6.3")
    archive.run(project, ["cmd", "/c", "amalgam", "build"], says="mm³")
    archive.run(project, ["cmd", "/c", "amalgam", "run", "parts\\*.groovy", "--format", "all", "--drawings"])
    if not UNDER_WINE:
        archive.run(project, ["powershell", "-Command", "amalgam verify; exit $LASTEXITCODE"], says="bracket")
    archive.amalgam(project, "run", archive.spelt(project / "PARTS" / "Bracket.groovy"), "--format", "png")
    for words in "verify", "check", "list", "formats", "bom --output bom.xlsx", "site", "completion gdsl":
        archive.amalgam(project, *words.split())
    archive.amalgam(project, "convert", "exports\\step\\bracket.step", "--format", "3mf", "--out", "..\\converted")
    archive.amalgam(project, "diff", "exports\\step\\bracket.step", "..\\converted\\3mf\\bracket.3mf")

    upstream = project.parent / "upstream"
    upstream.mkdir()
    shutil.copy(project / "exports" / "stl" / "bracket.stl", upstream / "clip.stl")
    commit_all(upstream)
    archive.amalgam(project, "vendor", "add", "--repo", archive.spelt(upstream), "--path", "clip.stl", "--id", "clip")
    archive.amalgam(project, "vendor", "verify")
    session = message("initialize", id=1, params={"capabilities": {}}) + message("shutdown", id=2) + message("exit")
    for command, typed, says in [
        ("repl", "importStl(vendored('clip'))\r\nbox(2, 3, 7)\r\n", "42 mm³"),
        ("lsp", session, "completionProvider"),
    ]:
        # Under Wine, Java cannot read from one of our pipes.
        (project.parent / "typed").write_bytes(typed.encode())
        archive.run(project, ["cmd", "/c", "amalgam", command, "<", "..\\typed"], says)

    if UNDER_WINE:
        commit_all(project)
        git(project.parent, "clone", project.name, "on Linux")
        for words in "verify", "vendor verify":
            subprocess.run([CHECKOUT / "bin" / "amalgam", *words.split()], cwd=project.parent / "on Linux", check=True)
    archive.amalgam(project, "clean")
    require(not list(project.glob("exports/*/bracket.*")), "clean left exports behind")


def try_viewer(archive: Archive) -> None:
    project = new_project(archive, "viewer")
    script = project / "parts" / "bracket.groovy"
    viewer = archive.start(project, archive.command("view", "parts\\bracket.groovy", "--no-open"))
    assert viewer.stdout
    addresses = (match[0] for line in viewer.stdout if (match := re.search(r"http://127\.0\.0\.1:\d+\S*", line)))
    address = next(addresses, "")
    require(address, "the viewer did not start")
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address) as page:
        require(b"<html" in page.read(), "the viewer served no page")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        script.write_text(calling(listener) + "box(1)\n")
        with answer(listener) as worker:
            viewer.kill()
            require_gone(worker)


def calling(listener: socket.socket) -> str:
    """A line of script that connects to the listener for as long as its worker lives."""
    return f"System.properties.line = new Socket('127.0.0.1', {listener.getsockname()[1]})\n"


def answer(listener: socket.socket) -> socket.socket:
    listener.settimeout(120)
    return listener.accept()[0]


def require_gone(worker: socket.socket) -> None:
    worker.settimeout(20)
    try:
        worker.recv(1)
    except ConnectionResetError:
        pass
    except TimeoutError:
        require(False, "a worker was left behind")


def try_faults(archive: Archive) -> None:
    project = new_project(archive, "faults")
    script = project / "fault.groovy"
    crash = "org.bytedeco.javacpp.Pointer.memset(new org.bytedeco.javacpp.Pointer().tap { it.@address = 8 }, 0, 1)"
    for line, flags, says in [
        (crash, [], "crashed"),
        ("while (true) { box(1) }", ["--timeout", "20"], "the time limit"),
        ("def all = []; while (true) { all << new byte[1 << 24] }", [], "memory ran out"),
    ]:
        with socket.create_server(("127.0.0.1", 0)) as listener:
            script.write_text(f"{calling(listener)}part {{ box(1); {line} }}\n")
            output = archive.amalgam(project, "run", script.name, *flags, says=says, status=1)
            require("fault.groovy:2" in output, f"the error names no line:\n{output}")
            with answer(listener) as worker:
                require_gone(worker)
    if UNDER_WINE:  # Windows sends Ctrl-C to a whole console only.
        with socket.create_server(("127.0.0.1", 0)) as listener:
            script.write_text(f"{calling(listener)}while (true) {{ box(1) }}\n")
            process = archive.start(project, archive.command("run", script.name))
            with answer(listener) as worker:
                os.killpg(process.pid, signal.SIGINT)
                process.communicate(timeout=60)
                require_gone(worker)
    script.write_text("export(box(1), 'con')\n")
    archive.amalgam(project, "run", script.name, says="fault.groovy:1", status=1)
    archive.amalgam(project, "build")


def try_parts(archive: Archive) -> None:
    """The committed exports were made on Linux, and verify rebuilds each to compare its measures."""
    print(archive.amalgam(clone(archive), "verify"))
    archive.amalgam(clone(archive), "build", "--force", "--drawings", "--out", archive.spelt(archive.drive / "parts"))


def try_cases(archive: Archive) -> None:
    folder, host = clone(archive), archive.spelt(archive.root / "host")
    java = [archive.spelt(archive.root / "java" / "bin" / "java.exe"), f"@{host}\\worker.options", "-Xss32m"]
    properties = [f"-Damalgam.home={host}", "-Damalgam.checkout=.", "-Djava.awt.headless=true"]
    program = [
        "-cp",
        f"{host}\\lib\\*;runtime\\src\\test\\groovy",
        "groovy.ui.GroovyMain",
        "tools/windows/cases.groovy",
    ]
    print(archive.run(folder, java + properties + program, says="cases passed"))


TRIALS: dict[str, Callable[[Archive], None]] = {
    "commands": try_commands,
    "viewer": try_viewer,
    "faults": try_faults,
    "parts": try_parts,
    "cases": try_cases,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("zip", type=Path)
    parser.add_argument("--only", action="append", choices=TRIALS, help="one trial, instead of all")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        archive = Archive(arguments.zip, Path(scratch))
        try:
            for name in arguments.only or TRIALS:
                TRIALS[name](archive)
        finally:
            archive.close()


if __name__ == "__main__":
    main()
