"""Rooms, things and people on the page. Its names are on canvases, so the test notes what is written there."""

import pytest
from playwright.sync_api import expect

from thymos.agent import Life
from thymos.configs.schemas.things import ThingPosition

pytestmark = pytest.mark.xdist_group("browser")

MARKUP = "<img src=x onerror=a()>"
WORLD = {
    "bounds": [0, 0, 6, 5],
    "rooms": {"lounge": [0, 0, 6, 5]},
    "furniture": {"desk": {"box": [3.5, 3.5, 2, 0.8]}},
    "things": [{"name": MARKUP, "on": "desk", "colour": "red"}],
    "people": [{"name": "Edith", "at": [3.5, 1.8], "wears": "blue shirt"}],
}
NOTE_NAMES = """() => {
  window.written = {};
  const write = CanvasRenderingContext2D.prototype.fillText;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    written[text] = this.fillStyle;
    write.call(this, text, ...rest);
  };
}"""


def test_a_replay_and_a_report_show_a_thing_being_carried_and_names_stay_text(thymos, serve, visit, tmp_path):
    keys = {"robot": "courier", "world": WORLD, "start": [2, 2, 0], "tree": '<Sleep msec="9000"/>'}
    with Life(keys, record=tmp_path / "a.mcap") as life:
        life.run(1)
        life.monitor.scene.move_thing(MARKUP, ThingPosition.read({"with": "robot"}))
        life.run(1)
    page = visit(serve("replay", "a.mcap").url)
    expect(page.locator("#end")).to_have_text("0:00:02")
    expect(page.locator("#load")).to_be_hidden()
    page.evaluate(NOTE_NAMES)
    page.locator("#seek").fill("1.8")
    expect(page.locator("#load")).to_have_text(f"Holding: {MARKUP}")
    named = "thing => written[thing] === '#ffc45e' && written.Edith"
    page.wait_for_function(f"{named} && written.desk && written.LOUNGE", arg=MARKUP)
    page.evaluate("""() => { written = {}; document.querySelector("[data-shows=scene]").click(); }""")
    page.wait_for_function(named, arg=MARKUP)
    assert thymos("report", "a.mcap").returncode == 0
    row = visit((tmp_path / "a.html").as_uri()).locator("tr", has_text="on desk")
    assert row.locator("td").all_inner_texts() == [MARKUP, "on desk", "with robot"]


def test_a_recording_from_before_there_were_things_is_still_drawn(serve, visit, request):
    page = visit(serve("replay", request.config.rootpath / "tests/released/format_1/errand.mcap").url)
    page.evaluate(NOTE_NAMES)
    expect(page.locator("#battery")).to_contain_text("%")
    page.set_viewport_size({"width": 1400, "height": 900})
    page.wait_for_function("() => written.hall")
    expect(page.locator("#load")).to_be_hidden()
