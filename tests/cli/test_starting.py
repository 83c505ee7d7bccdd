import subprocess
import sys

from tests.samples import VILLAGE_CSV

SCRIPT = """
import sys
from lifetable_gui.cli import main
assert main(["expand", sys.argv[1], "--quiet", "-o", sys.argv[2]]) == 0
print(sorted({"pandas", "scipy.special", "scipy.linalg", "scipy.sparse", "xlsxwriter", "PySide6"} & sys.modules.keys()))
"""


def test_expanding_a_table_loads_none_of_the_slow_libraries(write, tmp_path):
    words = [sys.executable, "-c", SCRIPT, write(VILLAGE_CSV), tmp_path / "out.csv"]
    assert subprocess.check_output(words, text=True).strip() == "[]"
