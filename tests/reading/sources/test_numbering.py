import numpy as np
import pandas as pd
import pytest

from lifetable_gui.reading.sources.numbering import numbered, numbered_texts


@pytest.mark.parametrize("scale", [1, -1, 10**12, 0.1])
@pytest.mark.parametrize("size", [0, 1, 7, 500])
def test_values_are_numbered_as_pandas_numbers_them(scale, size):
    values = scale * np.random.default_rng(size).integers(0, 40, size)
    texts = [str(value) for value in values]
    for ours, given in ((numbered(values), values), (numbered_texts(texts), np.array(texts, dtype=object))):
        assert [list(part) for part in ours] == [list(part) for part in pd.factorize(given)]
