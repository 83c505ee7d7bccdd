import numpy as np
import pytest

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import unwatched
from lifetable_gui.reading.sources.loading import load_file


@pytest.fixture
def load(write):
    return lambda content, name="file": load_file(write(content, name), None, unwatched)


@pytest.fixture
def refusal(load):
    def code(content):
        with pytest.raises(InputError) as caught:
            load(content)
        return caught.value.notices[0].code

    return code


@pytest.fixture
def cells():
    def by_address(grid):
        numbers = grid.row_numbers(np.arange(grid.height))
        return {
            f"{grid.letter(at)}{numbers[row]}": column.text(row)
            for at, column in enumerate(grid.columns)
            for row in np.flatnonzero(column.filled)
        }

    return by_address
