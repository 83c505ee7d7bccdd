"""Build the installers into `dist/`, on 64-bit Debian 12 with Python 3.11.

python installer/build.py windows   an installer and a portable zip
python installer/build.py linux     a .deb and a portable tar.xz
"""

import argparse
import platform
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from installer.linux.package import build_linux
from installer.staging import DIST, sha256
from installer.windows.package import build_windows

_MOST_MEGABYTES = {".exe": 60, ".xz": 95}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("system", choices=("windows", "linux"))
    parser.add_argument(
        "--runtime",
        type=Path,
        metavar="ZIP",
        help="python.org's embeddable package, in place of conda-forge's Python",
    )
    args = parser.parse_args()
    if (sys.platform, platform.machine(), sys.version_info[:2]) != ("linux", "x86_64", (3, 11)):
        parser.error("the installers are built on x86-64 Linux with Python 3.11")
    DIST.mkdir(exist_ok=True)
    built = build_windows(args.runtime) if args.system == "windows" else build_linux()
    checksums = "".join(f"{sha256(path.read_bytes())}  {path.name}\n" for path in built)
    (DIST / f"SHA256SUMS-{args.system}.txt").write_text(checksums, encoding="utf-8")
    for path in built:
        print(f"{path.stat().st_size / 1e6:6.1f} MB  {path}")
    for path in built:
        if (most := _MOST_MEGABYTES.get(path.suffix)) and path.stat().st_size > most * 1e6:
            raise SystemExit(f"{path.name} is over {most} MB. Prune what the application never loads.")


if __name__ == "__main__":
    main()
