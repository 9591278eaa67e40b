import json

import numpy as np
import pytest

from thymos.core.errors import describe_exception


@pytest.mark.parametrize(
    "slip",
    [
        lambda: 1 / 0,
        lambda: json.loads("{"),
        lambda: np.linalg.inv(np.zeros((2, 2))),
    ],
)
def test_an_exception_is_placed_in_the_callers_file_and_not_in_a_library(slip):
    with pytest.raises((ZeroDivisionError, ValueError)) as caught:
        slip()
    assert describe_exception(caught.value).endswith(f"(at {__file__}:{slip.__code__.co_firstlineno})")
