import numpy as np

from lifetable_gui.core.numerics.roots import root


def test_roots_are_found_where_newton_alone_would_fly_off():
    centres = np.linspace(-9, 9, 50)
    np.testing.assert_allclose(
        root(lambda x: np.tanh(5 * (x - centres)), -10, 0 * centres, 10), centres, atol=1e-11
    )


def test_an_equation_with_no_root_in_the_bracket_gives_the_nearer_end():
    found = root(lambda x: np.exp(x) - np.array([0.1, 2, 50]), -1, np.zeros(3), 1)
    np.testing.assert_allclose(found, [-1, np.log(2), 1], rtol=1e-14)
