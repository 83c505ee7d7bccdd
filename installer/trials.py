"""What the trials of both systems' packages share."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from installer.staging import DIST, require_programs, sha256


def check(condition: object, claim: str, detail: object = "") -> None:
    if not condition:
        raise SystemExit(f"FAULT {claim}\n{detail}")
    print(f"ok    {claim}", flush=True)


def check_self_test(result: subprocess.CompletedProcess[str], platform: str, claim: str) -> None:
    passed = result.returncode == 0 and " 0 failed" in result.stdout and f"Qt on {platform}" in result.stdout
    check(passed, f"{claim} ({result.stdout.strip().rpartition(chr(10))[2]})", result.stdout + result.stderr)


def built_files(system: str) -> list[Path]:
    """The installer and the portable archive, as the build listed them."""
    listing = DIST / f"SHA256SUMS-{system}.txt"
    check(listing.is_file(), f"the {system} build is in dist", f"Run python installer/build.py {system}")
    sums = {DIST / name: value for value, name in map(str.split, listing.read_text(encoding="utf-8").splitlines())}
    check(all(sha256(path.read_bytes()) == value for path, value in sums.items()), "the checksums match")
    return list(sums)


@contextmanager
def virtual_screen() -> Iterator[None]:
    require_programs({"Xvfb": "xvfb"})
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout is not None
        os.environ["DISPLAY"] = f":{server.stdout.readline().strip()}"
        try:
            yield
        finally:
            server.terminate()
