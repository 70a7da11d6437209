"""Times the language server as an editor sees it."""

import json
import subprocess
import time
from pathlib import Path
from typing import Any

from measure import AMALGAM, environment

WARM_UP = 30
TIMED = 100


class Editor:
    def __init__(self, server: subprocess.Popen[bytes]) -> None:
        assert server.stdin is not None
        assert server.stdout is not None
        self.requests, self.replies = server.stdin, server.stdout

    def send(self, method: str, params: object, **more: int) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.requests.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.requests.flush()

    def ask(self, method: str, params: object) -> list[Any]:
        self.send(method, params, id=1)
        while True:
            length = int(self.replies.readline().split(b":")[1])
            self.replies.readline()
            message = json.loads(self.replies.read(length))
            if "id" in message:
                return list(message["result"])


def completion_seconds(folder: Path, script: str, typed: str) -> list[float]:
    """From sending a script with a half-typed last line to having its completions, in a warm server."""
    command: list[str | Path] = [AMALGAM, "lsp"]
    with subprocess.Popen(command, env=environment(folder), stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        editor = Editor(server)
        editor.ask("initialize", {"capabilities": {}})
        named = {"uri": (folder / "part.groovy").as_uri()}
        opened = {**named, "languageId": "groovy", "version": 0, "text": script}
        editor.send("textDocument/didOpen", {"textDocument": opened})
        cursor = {"textDocument": named, "position": {"line": script.count("\n"), "character": len(typed)}}
        seconds = []
        for version in range(1, WARM_UP + TIMED + 1):
            change = {"textDocument": {**named, "version": version}, "contentChanges": [{"text": script + typed}]}
            start = time.perf_counter()
            editor.send("textDocument/didChange", change)
            if not editor.ask("textDocument/completion", cursor):
                raise RuntimeError(f"nothing completes {typed}")
            seconds.append(time.perf_counter() - start)
            time.sleep(0.05)
        return seconds[WARM_UP:]
