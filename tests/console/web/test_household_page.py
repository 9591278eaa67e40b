"""Rooms, things and people on the page. Its names are on canvases, so the test notes what is written there."""

import json
import signal
from contextlib import closing

import pytest
from playwright.sync_api import expect

from thymos.agent import Life
from thymos.agent.recording.reading import Recording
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


def test_an_errand_from_the_form_is_done_and_its_plan_shows_in_the_replay(serve, visit, write):
    world = write("w.yaml", json.dumps({"format": 1, **WORLD, "things": [{"name": "cola", "on": "desk"}]}))
    run = serve("run", "courier", "--world", world, "--speed", 10, "--record", "a.mcap")
    page = visit(run.url)
    page.get_by_role("button", name="New task").click()
    page.get_by_role("button", name="By steps").click()
    page.get_by_label("Step 1", exact=True).select_option("go")
    page.locator("[data-key=to]").select_option("desk")
    page.get_by_label("Step 1", exact=True).select_option("take")
    page.locator("[data-key=what]").fill("the cola")
    assert page.locator("#thing-names option").all_text_contents() == ["cola"]
    assert page.locator("#place-names option").all_text_contents() == ["Edith", "lounge", "desk"]
    page.get_by_role("button", name="Add task").click()
    expect(page.locator("#load")).to_have_text("Holding: cola")
    run.send_signal(signal.SIGINT)
    run.wait()
    with closing(Recording(world.with_name("a.mcap"))) as recording:
        begun = next(time for time, tree in recording.messages("/thymos/tree") if "pick_up(" in str(tree))
    page = visit(serve("replay", "a.mcap").url)
    expect(page.locator("#tree")).to_contain_text("DoTasks")
    expect(page.locator("#tree")).not_to_contain_text("pick_up(")
    page.locator("#seek").fill(f"{begun + 0.2:.1f}".removesuffix(".0"))
    expect(page.locator("#tree details.R", has_text="pick_up(").last).to_contain_text("Take")
