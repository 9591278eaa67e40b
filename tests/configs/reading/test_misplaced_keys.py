import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.core.errors import InputError


@pytest.mark.parametrize(
    ("key", "advice"),
    [
        ("payload", "It belongs under `tool`."),
        ("noise", "It belongs under `camera` or `tool`."),
        ("mass", 'Did you mean "mast"? If not, it belongs under `tool`.'),
        ("hihgest", 'Did you mean "highest"?'),
    ],
)
def test_a_key_of_a_section_just_below_is_told_where_it_belongs(tmp_path, key, advice):
    path = tmp_path / "robot.yaml"
    path.write_text(f"format: 1\nextends: butler\narm: {{{key}: 1}}\n")
    with pytest.raises(InputError) as caught:
        load_robot(path)
    assert str(caught.value).endswith(f'robot.yaml:3: unknown key "{key}". {advice}')
