"""Windows builds of Python and its libraries from conda-forge, each pinned and checked against a hash."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from installer.run import run
from installer.staging import require_hash

# The version with its build, and the SHA-256 of the archive.
PINNED = {
    "python": ("3.11.16-hb12b558_0_cpython", "2d6b42b3749d92a07ebb74fb02e1c4a3b8082cc2dede986351f8fd07a803de56"),
    "bzip2": ("1.0.8-h0ad9c76_10", "04767466ee9227c9c57ab2c6503e0149177d34111c7418d2f420297acb1eb229"),
    "libexpat": ("2.8.1-hac47afa_1", "1a54d874addda73b6f7164d5f3905821277a1831bcc05edd74b3085391688571"),
    "libffi": ("3.7.0-h3d046cb_1", "613e8077c5cca5df7fe84ade7d5050301bee3c6c4c450ffe61d34a349ab4f11c"),
    "liblzma": ("5.8.3-hfd05255_1", "d36c4a1e1f80fd08e18a407e03622ff2f34dfdd022da6488ad19603dea19e6d5"),
    "libzlib": ("1.3.2-hfd05255_3", "0629c2cc0404d3bb29d6baa7b4ba62da80797015e86de050db81ea5a07050527"),
    "vc14_runtime": ("14.51.36247-habf1de7_41", "4e4cb599cdc41bf2109d1464c127b5bcbddf548ce3e322e612afb691338b48f8"),
    "ucrt": ("10.0.26100.0-h57928b3_0", "3005729dce6f3d3f5ec91dfc49fc75a0095f9cd23bab49efb899657297ac91a5"),
}


def fetch(names: Iterable[str], work: Path) -> dict[str, Path]:
    """The folder in which each is unpacked. Nothing is installed, so no script of theirs is run."""
    if not shutil.which("micromamba"):
        raise SystemExit("Install micromamba, which fetches Python for Windows from conda-forge. Then try again.")
    root, names = work / "conda-forge", list(names)
    wanted = [f"{name}={PINNED[name][0].replace('-', '=')}" for name in names]
    origin = ("--platform", "win-64", "--override-channels", "--channel", "conda-forge")
    place = ("--root-prefix", root, "--name", "unused")
    run("micromamba", "create", "--yes", "--quiet", "--download-only", "--no-deps", *origin, *place, *wanted)
    return {name: checked(name, root) for name in names}


def checked(name: str, root: Path) -> Path:
    build, expected = PINNED[name]
    archive = next(root.rglob(f"{name}-{build}.conda"), None)
    if archive is None:
        raise SystemExit(f"micromamba left no {name}-{build}.conda in {root}.")
    require_hash(archive, expected, "package")
    return archive.with_suffix("")
