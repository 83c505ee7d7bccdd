"""Install, test and remove what `build.py` wrote to `dist/`. It needs root and takes minutes, so CI does not run it.

python installer/verify.py linux     in a minimal Debian root with no Python and no network
python installer/verify.py windows   under wine; it leaves a screenshot in build/verify-windows
"""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from installer.linux.trial import try_linux
from installer.trials import virtual_screen
from installer.windows.trial import try_windows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("system", choices=("windows", "linux"))
    trial = try_windows if parser.parse_args().system == "windows" else try_linux
    with virtual_screen():
        trial()
    print("Everything passed.")


if __name__ == "__main__":
    main()
