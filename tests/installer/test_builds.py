"""What can be checked quickly. `installer/verify.py` tries the packages themselves."""

import re
import tomllib
from importlib import import_module

import pytest

from installer import staging
from installer.linux import pruning
from installer.run import ROOT
from installer.windows import runtime
from lifetable_gui.ui.dialogs.about import LIBRARIES
from lifetable_gui.ui.state import places


def test_a_runtime_with_another_hash_is_refused(tmp_path):
    (copy := tmp_path / "python.zip").write_bytes(b"not Python")
    with pytest.raises(SystemExit, match=r"python\.zip is not the expected Python"):
        runtime.get_runtime(copy)


def test_only_the_release_runtime_is_unmarked(monkeypatch):
    monkeypatch.setattr(runtime, "RELEASE_SHA256", staging.sha256(b"release"))
    monkeypatch.setattr(runtime, "TEST_ONLY_SHA256", staging.sha256(b"upload"))
    assert [runtime.identify(archive, "").test_only for archive in (b"release", b"upload")] == [False, True]


def test_every_dependency_is_pinned_and_credited():
    def names(requirements):
        return {re.split("[<=>]", one)[0].lower().replace("_", "-") for one in requirements}

    needed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    assert names(needed) <= names(LIBRARIES) <= names(staging.pinned_libraries())


def test_the_linux_description_imports_only_names_that_exist():
    spec = (ROOT / "installer" / "linux" / "lifetable.spec").read_text(encoding="utf-8")
    imports = re.findall(r"^from (lifetable_gui\S*) import (\w+)$", spec, re.MULTILINE)
    assert imports and all(hasattr(import_module(module), name) for module, name in imports)


def test_nothing_imports_a_part_of_scipy_that_the_packages_leave_out():
    unused = re.compile(rf"scipy(\.| import .*\b)({'|'.join(staging.UNUSED_SCIPY)})\b")
    assert unused.search("from scipy import linalg, stats") and unused.search("from scipy.stats import norm")
    sources = (ROOT / "lifetable_gui").rglob("*.py")
    assert not [path for path in sources if unused.search(path.read_text(encoding="utf-8"))]


def test_pruning_keeps_what_is_linked_and_modules_that_look_like_libraries(tmp_path, monkeypatch):
    module = "lib.cpython-311-x86_64-linux-gnu.so"
    (inside := tmp_path / "_internal").mkdir()
    for name in (module, "libused.so.1", "libdeep.so.2", "libunused.so.1", "libz.so.1"):
        (inside / name).touch()
    links = {module: ["libused.so.1"], "libused.so.1": ["libdeep.so.2", "libz.so.1", "libc.so.6"]}
    monkeypatch.setattr(pruning, "_needed", lambda binary: links.get(binary.name, []))
    assert pruning.prune(tmp_path) == {"libz.so.1", "libc.so.6"}
    assert {path.name for path in inside.iterdir()} == {module, "libused.so.1", "libdeep.so.2"}


@pytest.mark.parametrize("inside", ["runtime/packages", "_internal"])
def test_a_portable_copy_keeps_its_settings_beside_itself(tmp_path, monkeypatch, inside):
    monkeypatch.delenv("LIFETABLE_HOME", raising=False)
    monkeypatch.setattr(places, "RESOURCES", tmp_path / inside / "lifetable_gui" / "resources")
    assert tmp_path not in places.data_folder().parents
    (tmp_path / staging.PORTABLE_MARKER).touch()
    assert places.data_folder() == tmp_path / "settings"
