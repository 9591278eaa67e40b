import numpy as np
import pytest
from PIL import Image

from thymos.configs.maps.graph_file import load_earlier_map
from thymos.configs.maps.saving import check_destination, save_map
from thymos.core import Pose
from thymos.core.errors import InputError
from thymos.hal.messages import Scan
from thymos.perception.mapping.mapper import Mapper


@pytest.fixture
def saved(tmp_path):
    mapper = Mapper(Pose(0.3, -0.2, 0.1), 5.0, tread=0.3)
    for step in range(6):
        mapper.see(Scan(np.full(90, 2.0 + step / 10), 0.0, 0.05), Pose(0.3 * step, 0.0), float(step))
    mapper.note_person((2.3, 1.0))
    grid, graph = mapper.finished()
    save_map(grid, tmp_path / "flat.yaml", graph)
    return tmp_path / "flat.yaml"


def rewrite(path, **changes):
    with np.load(path) as file:
        arrays = dict(file)
    for name, change in changes.items():
        arrays[name] = change(arrays[name])
    np.savez(path, **{name: array for name, array in arrays.items() if array is not None})


def test_the_graph_draws_the_very_map_that_it_was_saved_with(saved):
    earlier = load_earlier_map(saved)
    grid, graph = Mapper(Pose(9.0, 9.0), 3.0, earlier=earlier).finished()
    save_map(grid, saved.with_name("again.yaml"), graph)
    assert saved.with_name("again.pgm").read_bytes() == saved.with_suffix(".pgm").read_bytes()
    assert saved.with_name("again.yaml").read_text().replace("again", "flat") == saved.read_text()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"format": lambda old: old + 1}, "has format 2, and this release of Thymos reads format 1"),
        ({"format": lambda old: None}, 'has no "format"'),
        ({"ranges": lambda old: old[:-1]}, "wrong type or size"),
        ({"poses": lambda old: old.ravel()}, '"poses" has the wrong type or size'),
        ({"poses": lambda old: old * np.nan}, "not finite"),
        ({"poses": lambda old: old + 1e9}, '"poses" has a value'),
        ({"poses": lambda old: old.astype(object)}, "plain arrays"),
        ({"edge_ends": lambda old: old + 99}, '"edge_ends" has a value'),
        ({"edge_information": lambda old: -old}, '"edge_information" has a value'),
        ({"scan_nodes": lambda old: old * 0}, '"scan_nodes" has a value'),
    ],
)
def test_a_graph_with_wrong_contents_is_refused_by_name_and_cause(saved, changes, cause):
    rewrite(saved.with_name("flat.graph.npz"), **changes)
    with pytest.raises(InputError, match=rf"flat\.graph\.npz: this pose graph .*{cause}.*move it away"):
        load_earlier_map(saved)


@pytest.mark.parametrize("damage", [lambda old: b"", lambda old: old[:999], lambda old: old[:300] + old[330:]])
def test_a_broken_file_is_refused(saved, damage):
    graph = saved.with_name("flat.graph.npz")
    graph.write_bytes(damage(graph.read_bytes()))
    with pytest.raises(InputError, match=r"this pose graph (is damaged|cannot be read)"):
        load_earlier_map(saved)


def test_an_edited_map_no_longer_matches_its_graph_and_can_be_extended_without_it(saved):
    image = Image.open(saved.with_suffix(".pgm")).copy()
    image.putpixel((0, 0), 0)
    image.save(saved.with_suffix(".pgm"))
    with pytest.raises(InputError, match="the map has been edited"):
        load_earlier_map(saved)
    saved.with_name("flat.graph.npz").unlink()
    assert load_earlier_map(saved).graph is None


def test_a_map_that_is_replaced_takes_its_graph_with_it_and_a_lone_graph_is_kept(saved):
    saved.with_name("other.graph.npz").write_bytes(b"mine")
    with pytest.raises(InputError, match=r"other\.graph\.npz already exists"):
        check_destination(saved.with_name("other.yaml"))
    save_map(load_earlier_map(saved).grid, saved)
    assert not saved.with_name("flat.graph.npz").exists()
