"""The Linux packages, tried in a minimal Debian root."""

import os
import shutil
import subprocess
from pathlib import Path

from installer import staging
from installer.run import run
from installer.trials import built_files, check, check_self_test
from lifetable_gui.bundled import RESOURCES

# The mounts exist in a namespace of their own, so they end with the command and the root is safe to delete.
_ENTER = (
    'root=$1; shift; mount -t proc proc "$root/proc" && mkdir -p "$root/tmp/.X11-unix"'
    ' && mount --bind /tmp/.X11-unix "$root/tmp/.X11-unix" && exec chroot "$@"'
)


def _inside(root: Path, script: str, as_administrator: bool = False) -> subprocess.CompletedProcess[str]:
    """The administrator has the network, to fetch dependencies. The user has none."""
    namespaces = ["unshare", "--mount", "--pid", "--fork", *(() if as_administrator else ("--net",))]
    user = [] if as_administrator else ["--userspec=nobody:nogroup"]
    environment = {
        "PATH": "/usr/sbin:/usr/bin:/sbin:/bin",
        "HOME": "/tmp/home",
        "LANG": "C.UTF-8",
        "DISPLAY": os.environ["DISPLAY"],
        "DEBIAN_FRONTEND": "noninteractive",
    }
    command = [*namespaces, "sh", "-c", _ENTER, "-", str(root), *user, str(root), "sh", "-ec", script]
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)


def try_linux() -> None:
    staging.require_programs({"debootstrap": "debootstrap"})
    package, portable = built_files("linux")
    root = staging.empty_folder(staging.BUILD / "verify-linux")
    print("Making a minimal Debian root; this takes a few minutes.", flush=True)
    staging.output_of("debootstrap", "--variant=minbase", "bookworm", root)
    for path in (package, portable, RESOURCES / "examples" / "village.csv"):
        shutil.copy(path, root / "tmp")
    run("install", "-d", "-o", "nobody", root / "tmp/home")

    def expect(script: str, claim: str, as_administrator: bool = False) -> None:
        result = _inside(root, script, as_administrator)
        check(result.returncode == 0, claim, result.stdout + result.stderr)

    install = f"apt-get update; apt-get install -y --no-install-recommends /tmp/{package.name}"
    expect(install, "the .deb installs", as_administrator=True)
    check(not list(root.glob("usr/bin/python*")), "the root has no Python")
    expect('test "$(grep -c : /proc/net/dev)" = 1', "the user has no network")
    for name in (
        "applications/lifetable.desktop",
        "mime/packages/lifetable.xml",
        "doc/lifetable/licences/Qt/LGPL-3.txt",
    ):
        check((root / "usr/share" / name).is_file(), f"{name} is in place")
    check_self_test(_inside(root, "lifetable-gui --self-test"), "xcb", "it passes the self-test")
    expect("cd; lifetable expand /tmp/village.csv | grep -q '^village,110,'", "the command line expands a table")
    expect('test "$(lifetable --worker </dev/null)" = ready', "a worker for long batches starts")
    expect("cd; lifetable report /tmp/village.csv -o report.pdf; test -s report.pdf", "it writes a report")

    expect("apt-get purge -y lifetable", "the .deb is removed", as_administrator=True)
    left = [path for folder in ("usr", "etc", "opt") for path in (root / folder).rglob("*lifetable*")]
    check(not left, "nothing of it is left", left)

    # Every desktop has it, but this root is barer than any.
    expect("apt-get install -y xz-utils", "tar has xz", as_administrator=True)
    unpack = f"cd; mkdir 'Statistik Désa'; cd 'Statistik Désa'; tar -xf /tmp/{portable.name}"
    check_self_test(
        _inside(root, f"{unpack}; lifetable/lifetable-gui --self-test"), "xcb", "the portable copy passes"
    )
    record = root / "tmp/home/Statistik Désa/lifetable/settings/self-test.txt"
    check(record.is_file(), "the portable copy keeps its settings beside itself")
