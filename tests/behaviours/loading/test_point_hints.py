import pytest

from thymos.behaviours import load_tree
from thymos.core import InputError


@pytest.mark.parametrize(
    ("port", "ending"),
    [
        ('direction="down"', 'expected x;y;z, but found "down". For down, write "0;0;-1".'),
        ('direction="left"', 'In the robot\'s frame, left is "0;1;0".'),
        ('direction="normal"', 'expected x;y;z, but found "normal". For an entry, write {normal}.'),
        ('via="1,0,1; 2,0,1"', 'expected x;y;z for each point, but found "1,0,1".'),
    ],
)
def test_a_point_that_is_not_numbers_is_told_its_form(port, ending):
    with pytest.raises(InputError) as caught:
        load_tree(f'<Reach at="1;0;1" {port}/>')
    assert str(caught.value).endswith(ending)
