import os
import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.xdist_group("browser")

# A browser with no hardware has no gamepad, so the page is handed one that the test works.
GAMEPAD = """() => {
  window.rumbles = [];
  const vibrationActuator = { playEffect: async (_, effect) => rumbles.push(effect.strongMagnitude) };
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
  window.pad = { mapping: "standard", axes: [0, 0, 0, 0], buttons, vibrationActuator };
  navigator.getGamepads = () => [null, pad];
}"""


def test_keys_buttons_and_a_gamepad_move_the_tool_and_the_force_is_shown(serve, visit, write, tmp_path):
    world = write("w.yaml", "format: 1\nbounds: [-2, -2, 2, 2]\nobstacles: [{box: [0.55, 0, 0.3, 0.4], height: 0.35}]")
    tree = write(
        "t.xml",
        '<Sequence><Reach at="0.5;0;0.37" direction="0;0;-1"/><Teleoperate why="Press the &lt;b&gt;top."/>'
        '<Sleep msec="600000"/></Sequence>',
    )
    page = visit(serve("run", "butler", "--world", world, "--tree", tree, "--state", "kept").url)
    expect(page.locator("#arm-why")).to_have_text("Press the <b>top.")
    expect(page.locator("#arm-aim")).to_contain_text(re.compile(r"Points (8\d|90)° down"))
    hindrance = page.locator("#arm-hindrance")
    for _ in range(20):  # on a busy computer the watchdog may stop the arm, and the key must then be pressed again
        page.keyboard.down("o")
        expect(hindrance).to_contain_text(re.compile("guard|Let go"))
        if "guard" in hindrance.inner_text():
            break
        page.keyboard.up("o")
        expect(hindrance).not_to_contain_text("Let go")
    assert 14 < page.locator("#arm-meter").evaluate("meter => meter.value") <= 20
    if picture := os.environ.get("THYMOS_SCREENSHOT"):
        page.screenshot(path=picture)
    page.keyboard.up("o")
    page.evaluate(GAMEPAD)
    page.wait_for_function("() => rumbles.some((strength) => strength > 0.6)")
    page.evaluate("() => { pad.axes[3] = -1; window.presser = setInterval(() => (pad.buttons[4].pressed ^= 1), 500); }")
    expect(page.locator("#arm-force")).to_contain_text(re.compile(r"^0\.\d N"))
    page.evaluate("() => { clearInterval(presser); pad.buttons[4].pressed = false; pad.buttons[1].pressed = true; }")
    expect(page.locator("#arm-facts")).to_contain_text("fingers open")
    page.locator("#arm-close").click()
    expect(page.locator("#arm-facts")).to_contain_text("fingers closed")
    page.locator("#arm-keep").fill("no spaces")
    page.get_by_role("button", name="Done").click()
    expect(hindrance).to_contain_text("letters, digits")
    page.locator("#arm-keep").fill("press")
    page.get_by_role("button", name="Done").click()
    expect(page.locator("#arm")).to_be_hidden()
    assert (tmp_path / "kept/arm/motion.press.npz").exists()
