"""What can be checked quickly. `installer/verify.py` tries the packages themselves."""

import re
import tomllib
import zipfile
import zipimport
from importlib import import_module

import pytest

from installer import staging
from installer.linux import pruning
from installer.run import ROOT
from installer.windows import conda_forge, runtime
from lifetable_gui.ui.dialogs.about import LIBRARIES
from lifetable_gui.ui.state import places


def test_a_runtime_with_another_hash_is_refused(tmp_path):
    (copy := tmp_path / "python.zip").write_bytes(b"not Python")
    with pytest.raises(SystemExit, match=r"python\.zip is not the expected Python"):
        runtime.lay_out_python(tmp_path / "runtime", copy, tmp_path)


def test_a_fetched_package_is_used_only_if_it_has_its_hash(tmp_path, monkeypatch):
    monkeypatch.setitem(conda_forge.PINNED, "python", ("3.11-h0", staging.sha256(b"Python")))
    with pytest.raises(SystemExit, match=r"left no python-3\.11-h0\.conda"):
        conda_forge.checked("python", tmp_path)
    (archive := tmp_path / "python-3.11-h0.conda").write_bytes(b"not Python")
    with pytest.raises(SystemExit, match="is not the expected package"):
        conda_forge.checked("python", tmp_path)
    archive.write_bytes(b"Python")
    assert conda_forge.checked("python", tmp_path) == tmp_path / "python-3.11-h0"


def test_the_zipped_library_can_be_imported_and_leaves_out_pythons_tests(tmp_path):
    for name in ("Lib/answer.py", "Lib/test/large.py", "Lib/unittest/test/large.py"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("VALUE = 42")
    runtime.zip_library(tmp_path / "Lib", target := tmp_path / "python311.zip")
    exec(zipimport.zipimporter(str(target)).get_code("answer"), found := {})
    with zipfile.ZipFile(target) as archive:
        assert (found["VALUE"], archive.namelist()) == (42, ["answer.pyc"])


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
