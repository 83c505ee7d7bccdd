import pickle
from dataclasses import replace

from lifetable_gui.document.packed_columns import Packed
from lifetable_gui.document.population import Population


def test_a_population_is_the_same_with_its_columns_packed():
    columns = (("0", "1", "5+"), (0.1, 1e-300, 3.0), (7.0, "", "n/a"))
    plain, packed = (Population("A", ("age", "deaths", "population"), one) for one in (columns, Packed(columns)))
    assert packed.columns == columns and packed == plain and hash(packed) == hash(plain)
    assert pickle.loads(pickle.dumps(packed)) == plain and replace(packed, years=2).columns == columns
