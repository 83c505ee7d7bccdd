import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
LANGUAGES_ONLY = """
from lifetable_gui.ui import app, self_test
checks = self_test._Tester.checks
wanted = ("the window opens", "example village", "language")
self_test._Tester.checks = lambda tester: (one for one in checks(tester) if one[0].startswith(wanted))
raise SystemExit(app.main())
"""


def test_the_wheel_passes_the_self_test_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site := tmp_path / "site")
    scripts = next(site.glob("*.dist-info")).joinpath("entry_points.txt").read_text()
    assert (
        "lifetable = lifetable_gui.cli:main" in scripts and "lifetable-gui = lifetable_gui.ui.app:main" in scripts
    )

    def run(*words):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.run(
            [sys.executable, *words], cwd=tmp_path, env=environment, capture_output=True, text=True, check=False
        )

    assert run("-c", "from lifetable_gui.bundled import RESOURCES; print(RESOURCES)").stdout.startswith(str(site))
    passed = run("-m", "lifetable_gui.ui", "--self-test")
    assert passed.returncode == 0 and "0 failed" in passed.stdout, passed.stdout + passed.stderr

    (site / "lifetable_gui" / "resources" / "translations" / "lifetable_ms.qm").unlink()
    failed = run("-c", LANGUAGES_ONLY, "--self-test")
    assert failed.returncode == 1 and "FAULT language ms" in failed.stdout and " 1 failed" in failed.stdout
