"""The archive for Windows, unpacked and ready to run: natively on that system, and under Wine on any other."""

import os
import subprocess
import sys
import zipfile
from collections.abc import Sequence
from pathlib import Path

UNDER_WINE = sys.platform != "win32"
PATIENCE_S = 1800


class Archive:
    def __init__(self, file: Path, scratch: Path) -> None:
        self.environment = dict(os.environ)
        self.environment.pop("XDG_CACHE_HOME", None)
        self.drive = scratch / "wine" / "drive_c" if UNDER_WINE else scratch
        place = self.drive / "CAD töols 工具"
        self.root = place / file.stem
        if UNDER_WINE:
            self.environment |= {"WINEPREFIX": str(scratch / "wine"), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8"}
            self.environment["WINEPATH"] = self.spelt(self.root / "bin")
            self._start_wine()
        else:
            self.environment["PATH"] += f";{self.root / 'bin'}"
        with zipfile.ZipFile(file) as packed:
            packed.extractall(place)

    def _start_wine(self) -> None:
        for command in (
            # Each program would otherwise wait some seconds for a display.
            ["wine", "reg", "add", "HKCU\\Software\\Wine\\Drivers", "/v", "Graphics", "/d", "null"],
            ["wineserver", "--wait"],
            # Wine's services would otherwise start with each program, and keep its output open.
            ["wineserver", "--persistent"],
            ["wine", "cmd", "/c", "exit"],
        ):
            subprocess.run(
                command, env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True
            )

    def close(self) -> None:
        if UNDER_WINE:
            subprocess.run(["wineserver", "--kill"], env=self.environment, check=False)

    def spelt(self, path: Path) -> str:
        """The path as Windows programs know it."""
        return "C:\\" + "\\".join(path.relative_to(self.drive).parts) if UNDER_WINE else str(path)

    def start(self, folder: Path, command: Sequence[str]) -> subprocess.Popen[str]:
        return subprocess.Popen(
            ["wine", *command] if UNDER_WINE else command,
            cwd=folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            start_new_session=UNDER_WINE,
        )

    def command(self, *arguments: str) -> list[str]:
        return [self.spelt(self.root / "bin" / "amalgam.exe"), *arguments]

    def run(self, folder: Path, command: Sequence[str], says: str = "", status: int = 0) -> str:
        """Gives all that the command printed, which must hold `says`."""
        print(">", *command, flush=True)
        process = self.start(folder, command)
        output = process.communicate(timeout=PATIENCE_S)[0]
        require(process.returncode == status, f"the exit status is {process.returncode}, not {status}:\n{output}")
        require(says in output, f"the output lacks '{says}':\n{output}")
        return output

    def amalgam(self, folder: Path, *arguments: str, says: str = "", status: int = 0) -> str:
        return self.run(folder, self.command(*arguments), says, status)


def require(condition: object, failure: str) -> None:
    if not condition:
        sys.exit(f"amalgam: error: {failure}")
