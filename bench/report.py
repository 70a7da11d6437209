"""Prints the tables of docs/performance.md, and one of docs/kernel.md."""

import argparse
import json
import math
import os
import re
import shutil
import statistics
import struct
import sys
import tempfile
import time
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from editor import completion_seconds
from measure import AMALGAM, ROOT, Run, run, view

MODELS = ROOT / "bench" / "models"
EXAMPLES = ROOT / "docs" / "examples"
PEER_MODELS = ROOT / "bench" / "peer"
DRAWINGS = [each for each in sorted(EXAMPLES.glob("*.groovy")) if (PEER_MODELS / f"{each.stem}.py").exists()]
EXPORT = ["--format", "stl,step", "--json", "--out", "ours"]
PEERS = ("build123d", "bd_warehouse", "manifold3d", "trimesh")
TABLES = ("speed", "meshes", "pictures", "hardware", "check", "hulls", "views", "editor", "growth", "memory")
SAVES = 20
SCAN = 82_000
PICTURED = 1_000_000
PICTURE_MEGABYTES = 1024
KEYBOARD_SECONDS = 15
SAVE_TARGET = 0.02
HOLES_MEGABYTES = 1024


@dataclass
class Contest:
    title: str
    ours: list[str | Path]
    peer: str
    target: float
    # The two threads differ in their roots and their ends.
    agreement: float = 1e-3
    megabytes: float = math.inf


def cold(script: Path) -> list[str | Path]:
    return [AMALGAM, "run", script, "--force", *EXPORT]


def peer(model: str) -> list[str | Path]:
    return [sys.executable, "-B", PEER_MODELS / f"{model}.py"]


def contests(folder: Path) -> list[Contest]:
    plate = MODELS / "plate.groovy"
    (folder / "parts").mkdir()
    for i in range(20):
        (folder / "parts" / f"plate{i:02}.groovy").write_text(plate.read_text().replace("80.0", str(80.0 + i)))
    return [
        Contest("Small plate, cold", cold(plate), "plate", 0.25, megabytes=250),
        *(Contest(f"Drawing: {each.stem.replace('_', ' ')}, cold", cold(each), each.stem, 0.35) for each in DRAWINGS),
        Contest("400 holes, one by one in both", cold(MODELS / "holes.groovy"), "holes", 0.1),
        Contest("The same loop, against the peer batched", cold(MODELS / "holes.groovy"), "holes_batched", 0.6),
        Contest("400 radial holes in a tube, against the peer batched", cold(MODELS / "tube.groovy"), "tube", 0.25),
        Contest("M10 x 30 bolt", cold(MODELS / "bolt.groovy"), "bolt", 0.7, 0.01),
        Contest("`build` of 20 plates", [AMALGAM, "build", "--force", *EXPORT], "plates", 0.25),
        Contest("Unchanged rerun, against the plate", [AMALGAM, "run", plate, *EXPORT], "plate", 0.15),
    ]


def volume(ours: Run) -> float:
    parts = json.loads(ours.output)["parts"]
    return float(sum(export["geometry"]["volume_mm3"] for part in parts for export in part["exports"]))


def peer_volume(theirs: Run) -> float:
    """The peer's kernel prints its warnings among the volumes."""
    return sum(map(float, re.findall(r"^volume (\S+)$", theirs.output, re.MULTILINE)))


def spread(seconds: list[float]) -> str:
    return f"{statistics.median(seconds):.2f} ({min(seconds):.2f} to {max(seconds):.2f})"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|" + "---|" * len(cells))


def ratio(ours: list[float], theirs: list[float], target: float) -> str:
    return judged(statistics.median(ours) / statistics.median(theirs), target, 3)


def judged(value: float, most: float, digits: int = 0, unit: str = "") -> str:
    return f"{value:.{digits}f}{unit}" + ("" if value <= most else ", missed")


def anew(command: list[str | Path], folder: Path, *, weigh: bool = False) -> Run:
    """With no compiled script to find, as after an edit."""
    shutil.rmtree(folder / "cache" / "amalgam" / "scripts", ignore_errors=True)
    return run(command, folder, weigh=weigh)


def unpacked(archive: Path, folder: Path) -> Path:
    """The launcher of an archive, after its first start."""
    folder.mkdir()
    run(["tar", "--extract", "--strip-components=1", "--file", archive.resolve()], folder)
    run([folder / "bin" / "amalgam", "--version"], folder.parent)
    return folder / "bin" / "amalgam"


def race(contest: Contest, launchers: dict[str, Path], folder: Path, rounds: int) -> list[float]:
    """Prints a row for each launcher, and gives the peer's times."""
    other = peer(contest.peer)
    # Each writes into a folder of its own, or it would never find its exports up to date.
    commands: dict[str, list[str | Path]] = {
        name: [launcher, *contest.ours[1:-1], f"ours{name}"] for name, launcher in launchers.items()
    }
    reference = run(other, folder, weigh=True)
    peaks = {}
    for name, own in commands.items():
        first, second = anew(own, folder, weigh=True), run(own, folder, weigh=True)
        if not math.isclose(volume(first), peer_volume(reference), rel_tol=contest.agreement):
            raise SystemExit(f"{contest.title}: the volumes differ: {volume(first)} and {reference.output}")
        peaks[name] = [
            judged(each.megabytes, contest.megabytes) for each in (first if "--force" in own else second, second)
        ]
    times: dict[str, tuple[list[float], list[float]]] = {name: ([], []) for name in commands}
    theirs = []
    for _ in range(rounds):
        for name, own in commands.items():
            times[name][0].append(anew(own, folder).seconds)
            times[name][1].append(run(own, folder).seconds)
        theirs.append(run(other, folder).seconds)
    for name, (ours, kept) in times.items():
        row(
            contest.title + name,
            *map(spread, (ours, kept, theirs)),
            *(ratio(each, theirs, contest.target) for each in (ours, kept)),
            f"{contest.target}" + (f", in {contest.megabytes} MB" if contest.megabytes < math.inf else ""),
            " / ".join([*peaks[name], f"{reference.megabytes:.0f}"]),
        )
    return theirs


def speed(folder: Path, rounds: int, rows: re.Pattern[str], archive: Path | None) -> None:
    launchers = {"": AMALGAM} | ({" (archive)": unpacked(archive, folder / "archive")} if archive else {})
    heading(
        "Work",
        "Amalgam, s",
        "Script kept, s",
        "build123d, s",
        "Ratio",
        "Ratio, kept",
        "Target",
        "Peak MB, ours / kept / theirs",
    )
    plate: list[float] = []
    for contest in contests(folder):
        if rows.search(contest.title):
            theirs = race(contest, launchers, folder, rounds)
            if contest.peer == "plate":
                plate = plate or theirs
    title = "Save to mesh in `view`, against the plate"
    if rows.search(title):
        plate = plate or [run(peer("plate"), folder).seconds for _ in range(rounds)]
        saves = save_to_mesh(folder)
        row(title, spread(saves), "", spread(plate), ratio(saves, plate, SAVE_TARGET), "", SAVE_TARGET, "")


def save_to_mesh(folder: Path) -> list[float]:
    """Each save changes the first step, so that no result can be reused."""
    script = Path(shutil.copy(MODELS / "plate.groovy", folder))
    text = script.read_text()
    seconds = []
    with view(script) as page:
        for i in range(SAVES):
            time.sleep(0.5)
            start = time.perf_counter()
            script.write_text(text.replace("80.0", str(81.0 + i)))
            page.await_mesh()
            seconds.append(time.perf_counter() - start)
    return seconds


def write_ring(file: Path, triangles: int) -> None:
    """A closed mesh, no two of whose triangles lie in one plane."""
    across = round(math.sqrt(triangles / 4))
    around = triangles // (2 * across)

    def point(i: int, j: int) -> tuple[float, float, float]:
        u, v = math.tau * (i % around + j % across / (2 * across)) / around, math.tau * (j % across) / across
        return (30 + 10 * math.cos(v)) * math.cos(u), (30 + 10 * math.cos(v)) * math.sin(u), 10 * math.sin(v)

    facets = [
        struct.pack("<12fH", 0, 0, 0, *point(i, j), *point(i + 1, j + step), *point(i + 1 - step, j + 1), 0)
        for i in range(around)
        for j in range(across)
        for step in (0, 1)
    ]
    file.write_bytes(bytes(80) + struct.pack("<I", len(facets)) + b"".join(facets))


def growth(folder: Path, rows: re.Pattern[str]) -> None:
    folder.mkdir()
    counts = (100, 1000, 10000)
    heading("Number of", *(f"{count:,}" for count in counts), "Last over middle", "Target")
    for model in filter(rows.search, ("holes", "members", "triangles")):
        script = Path(shutil.copy(MODELS / f"{model}.groovy", folder))
        runs = []
        for count in counts:
            write_ring(folder / f"ring{count}.stl", count)
            runs.append(anew([*cold(script), "--set", f"count={count}"], folder, weigh=True))
        times, megabytes = (10, HOLES_MEGABYTES) if model == "holes" else (math.inf, math.inf)
        row(
            model,
            *(f"{each.seconds:.1f} s, " + judged(each.megabytes, megabytes, unit=" MB") for each in runs),
            judged(runs[-1].seconds / runs[-2].seconds, times, 1),
            f"{times}, in {megabytes} MB" if model == "holes" else "",
        )


def meshes(folder: Path, rounds: int) -> None:
    folder.mkdir()
    script = Path(shutil.copy(MODELS / "triangles.groovy", folder))
    heading(
        "Work", "Amalgam, s", "manifold3d and trimesh, s", "Ratio", "Target", "Peak MB, ours / theirs", "Target, MB"
    )
    medians: dict[str, float] = {}
    for count, megabytes in ((SCAN, 600), (10 * SCAN, 2048)):
        scan = folder / f"ring{count}.stl"
        write_ring(scan, count)
        commands: dict[str, list[str | Path]] = {
            "drill": [AMALGAM, "run", script, "--set", f"count={count}", "--format", "stl"],
            "convert": [AMALGAM, "convert", scan, "--format", "3mf"],
        }
        for work, command in commands.items():
            own, other = [*command, "--force", "--json", "--out", "ours"], [*peer("scan"), scan, work]
            first, second = run(own, folder, weigh=True), run(other, folder, weigh=True)
            if not math.isclose(volume(first), peer_volume(second), rel_tol=1e-4):
                raise SystemExit(f"{work}: the volumes differ: {volume(first)} and {second.output}")
            pairs = [(run(own, folder).seconds, run(other, folder).seconds) for _ in range(rounds)]
            ours, theirs = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
            if count > SCAN:
                goal, most = "12 x the smaller", 12 * medians[work]
            elif work == "convert":
                goal, most = "the drilling", medians["drill"]
            else:
                goal, most = "4 x the peer", 4 * statistics.median(theirs)
            medians.setdefault(work, statistics.median(ours))
            row(
                f"{work.capitalize()} {count:,} triangles, to {str(command[-1]).upper()}",
                spread(ours),
                spread(theirs),
                ratio(ours, theirs, math.inf),
                goal + ("" if statistics.median(ours) <= most else ", missed"),
                f"{first.megabytes:.0f} / {second.megabytes:.0f}",
                f"{megabytes}" + ("" if first.megabytes <= megabytes else ", missed"),
            )


def pictures(folder: Path, rounds: int) -> None:
    """What --format png adds to a run that writes an STL."""
    folder.mkdir()
    write_ring(folder / "ring.stl", PICTURED)
    heading("Picture of 1200 x 900", "STL, s", "STL and PNG, s", "Added, s", "Target, s", "Peak MB", "Target, MB")
    works: list[tuple[str, list[str | Path], float]] = [
        ("The standard corner", ["run", ROOT / "parts" / "corner_standard.groovy"], 0.5),
        (f"A mesh of {PICTURED:,} triangles", ["convert", "ring.stl"], 5),
    ]
    for title, work, target in works:
        command: list[str | Path] = [AMALGAM, *work, "--force", "--no-drawings", "--out"]
        bare, full = [*command, "bare", "--format", "stl"], [*command, "full", "--format", "stl,png"]
        peak = run(full, folder, weigh=True).megabytes
        pairs = [(run(bare, folder).seconds, run(full, folder).seconds) for _ in range(rounds)]
        added = statistics.median(pair[1] - pair[0] for pair in pairs)
        row(
            title,
            spread([pair[0] for pair in pairs]),
            spread([pair[1] for pair in pairs]),
            f"{added:.2f}" + ("" if added <= target else ", missed"),
            target,
            f"{peak:.0f}" + ("" if peak <= PICTURE_MEGABYTES else ", missed"),
            PICTURE_MEGABYTES,
        )


def hardware(folder: Path, rounds: int) -> None:
    """An assembly of bought parts, in every format of 'all'. The STEP file must hold each kind once."""
    folder.mkdir()
    script = Path(shutil.copy(MODELS / "screws.groovy", folder))
    command: list[str | Path] = [AMALGAM, "run", script, "--force", "--format", "all", "--out", "out"]
    peak = run(command, folder, weigh=True).megabytes
    seconds = [run(command, folder).seconds for _ in range(rounds)]
    stored = (folder / "out" / "step" / "screws.step").read_text().count("MANIFOLD_SOLID_BREP")
    heading("Work", "Amalgam, s", "Target, s", "Solids in the STEP file", "Peak MB")
    target = 5
    met = statistics.median(seconds) < target
    row("500 screws of 4 kinds", spread(seconds), f"{target}" + ("" if met else ", missed"), stored, f"{peak:.0f}")


def hulls(folder: Path, rounds: int) -> None:
    heading("Work", "Amalgam, s", "Target, s", "Peak MB")
    command = cold(MODELS / "keyboard.groovy")
    first = run(command, folder, weigh=True)
    seconds = [run(command, folder).seconds for _ in range(rounds)]
    goal = f"{KEYBOARD_SECONDS}" + ("" if statistics.median(seconds) <= KEYBOARD_SECONDS else ", missed")
    row("A keyboard case of 200 hulls, united", spread(seconds), goal, f"{first.megabytes:.0f}")


def views(folder: Path) -> None:
    """The table of docs/kernel.md on hidden lines."""
    heading("Model", "Ours, s", "`HLRBRep`, s", "Visible lines, mm, ours / theirs")
    as_brep = ["--force", "--format", "brep", "--out", "views"]
    for script, count in (
        *((EXAMPLES / f"{name}.groovy", 0) for name in ("paste_sleeve", "flanged_hub", "twisted_vase")),
        (MODELS / "bolt.groovy", 0),
        *((MODELS / f"{name}.groovy", count) for name in ("holes", "members") for count in (400, 1600)),
    ):
        run([AMALGAM, "run", script, *(["--set", f"count={count}"] if count else []), *as_brep], folder)
        file, report = folder / "views" / "brep" / f"{script.stem}.brep", folder / "hidden.txt"
        settings = ["--set", f"file={file}", "--set", f"report={report}"]
        run([AMALGAM, "run", MODELS / "hidden_lines.groovy", *settings, *as_brep], folder)
        ours = [float(word) for word in report.read_text().split()]
        theirs = [float(word) for word in run([*peer("hidden_lines"), file], folder).output.split()[-2:]]
        title = f"{count:,} {script.stem}" if count else script.stem.replace("_", " ").capitalize()
        row(title, f"{ours[0]:.2f}", f"{theirs[0]:.2f}", f"{ours[1]:,.0f} / {theirs[1]:,.0f}")


def check(folder: Path, rounds: int, rows: re.Pattern[str]) -> None:
    """Each is a project of its own, which is checked and built in turn."""
    heading("Project", "`check`, s", "`build --force`, s", "Ratio", "Target")
    projects = {
        "The parts of this checkout": None,
        "A twisted vase": ROOT / "docs" / "examples" / "twisted_vase.groovy",
        "500 screws": MODELS / "screws.groovy",
    }
    for number, (title, script) in enumerate(projects.items()):
        if not rows.search(title):
            continue
        project = folder / str(number)
        if script:
            (project / "parts").mkdir(parents=True)
            shutil.copy(script, project / "parts")
        else:
            for name in ("parts", "manifest", "vendor"):
                shutil.copytree(ROOT / name, project / name)
        shutil.copy(ROOT / "amalgam.toml", project)
        pairs = [(run([AMALGAM, "check"], project), run([AMALGAM, "build", "--force"], project)) for _ in range(rounds)]
        checks, builds = [pair[0].seconds for pair in pairs], [pair[1].seconds for pair in pairs]
        row(title, spread(checks), spread(builds), ratio(checks, builds, 2), 2)


def editor(folder: Path) -> None:
    heading("Completing", "Lines", "Median, ms", "95th percentile, ms", "Target, ms")
    drawing = (EXAMPLES / "flanged_hub.groovy").read_text()
    for script in (drawing, f"part {{\n{drawing}}}\n" * (2000 // drawing.count("\n"))):
        for typed in ("extrude(5, ta", "box(1).faces().hi", "material('P"):
            seconds = completion_seconds(folder, script, typed)
            figures = (statistics.median(seconds), statistics.quantiles(seconds, n=20)[-1])
            row(f"`{typed}`", script.count("\n"), *(f"{1000 * figure:.0f}" for figure in figures), 50)


def memory() -> None:
    marks = (1, 100, 250, 500, 750, 1000)
    heading("Warm rebuilds", *(f"{mark:,}" for mark in marks))
    levels = []
    with view(MODELS / "plate.groovy") as page:
        for count in range(1, marks[-1] + 1):
            page.fetch("parameters", {"length": 80 + count / 100})
            page.await_mesh()
            if count in marks:
                levels.append(f"{page.megabytes():.0f}")
    row("MB, viewer and worker", *levels)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--rows", default="", help="a pattern for the titles of the rows of speed, growth and check")
    parser.add_argument("--archive", type=Path, help="what bin/package made, to time it beside the clone in speed")
    parser.add_argument("tables", nargs="*", help=f"any of {', '.join(TABLES)}; otherwise all")
    options = parser.parse_args()
    tables = set(options.tables or TABLES)
    rows = re.compile(options.rows, re.IGNORECASE)
    if tables - set(TABLES):
        parser.error(f"the tables are {', '.join(TABLES)}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        peers = ", ".join(f"{package} {version(package)}" for package in PEERS)
        print(f"{run([AMALGAM, '--version'], folder).output.strip()}; {peers}; {os.cpu_count()} cores")
        if "speed" in tables:
            speed(folder, options.rounds, rows, options.archive)
        if "meshes" in tables:
            meshes(folder / "meshes", options.rounds)
        if "pictures" in tables:
            pictures(folder / "pictures", options.rounds)
        if "hardware" in tables:
            hardware(folder / "hardware", options.rounds)
        if "check" in tables:
            check(folder / "check", options.rounds, rows)
        if "hulls" in tables:
            hulls(folder, options.rounds)
        if "views" in tables:
            views(folder)
        if "editor" in tables:
            editor(folder)
        if "growth" in tables:
            growth(folder / "growth", rows)
        if "memory" in tables:
            memory()


if __name__ == "__main__":
    main()
