import json
import signal

import pytest
from playwright.sync_api import expect

from thymos.configs.shipped import FOLDER

pytestmark = pytest.mark.xdist_group("browser")

MARKUP = '<img src=x onerror="throw 1"><script>throw 2</script>'


def say(page, words):
    page.get_by_label("Say something").fill(words)
    page.get_by_label("Say something").press("Enter")


def running(page):
    return page.locator("#tree div.R > .row")


def test_the_robot_is_sent_by_chat_and_by_click_and_the_tree_shows_it(serve, visit):
    page = visit(serve("run", "--speed", 5).url)
    expect(page.locator("#timeline")).to_contain_text("because")
    say(page, "go to the kitchen")
    expect(running(page)).to_contain_text(["to = kitchen"])
    expect(page.locator("#chat")).to_contain_text("Here I am!")
    box = page.locator("#plan").bounding_box()
    page.mouse.click(box["x"] + 0.51 * box["width"], box["y"] + 0.46 * box["height"])  # in the hall
    page.get_by_role("button", name="Go here").click()
    expect(page.locator("#doing")).to_contain_text("I am going to (6.")
    expect(page.locator("#chat li", has_text="Here I am!")).to_have_count(2)
    say(page, "where are you")
    expect(page.locator("#chat")).to_contain_text("I am in the")
    say(page, MARKUP)
    expect(page.locator("#chat")).to_contain_text(MARKUP)


def test_the_keyboard_alone_names_a_place_drives_and_stops_the_robot(serve, visit, tmp_path):
    run = serve("run", "--state", "kept")
    page = visit(run.url)
    expect(page.locator("#battery")).to_contain_text("%")
    page.locator("#plan").focus()
    for key in ("ArrowRight", "ArrowRight", "ArrowRight", "Enter", "Tab", *"saw", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#spot")).to_be_hidden()
    assert "saw: [" in (tmp_path / "kept/places.yaml").read_text()
    page.keyboard.down("a")
    expect(page.locator("#doing")).to_have_text("The operator is driving me.")
    page.keyboard.up("a")
    expect(page.locator("#resume")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#doing")).to_contain_text("emergency stop is on")
    page.get_by_role("button", name="Release").press("Enter")
    say(page, "go to the saw")
    expect(page.locator("#chat")).to_contain_text("the saw", use_inner_text=True)
    expect(page.locator("#doing")).to_contain_text("I am going to the saw")


def test_a_good_edit_is_saved_and_swapped_in_and_a_bad_one_shows_at_its_line(serve, visit, write):
    file = write("pip/personality.yaml", "# Mine.\nformat: 1\nextends: companion\ntree: own.xml\n")
    tree = write(
        "pip/own.xml",
        "<root BTCPP_format='4'><BehaviorTree ID='Own'>\n<!-- Dozing. -->\n<Sleep msec='9000000'/>"
        "\n</BehaviorTree></root>\n",
    )
    page, text = visit(serve("run", "pip").url), tree.read_text()
    expect(running(page)).to_contain_text(["Sleep"])
    page.get_by_role("button", name="Edit").click()
    expect(page.locator("#source")).to_have_value(file.read_text())
    page.get_by_label("File", exact=True).select_option("own.xml")
    expect(page.locator("#source")).to_have_value(text)
    page.locator("#source").fill(text.replace("Sleep", "Slep"))
    expect(page.locator("#gutter .error")).to_have_text("! 3")
    page.keyboard.press("Control+s")
    expect(page.locator("#standing")).to_contain_text("nothing has changed")
    assert tree.read_text() == text
    page.locator("#source").fill(good := text.replace("<Sleep msec='9000000'/>", "<Dance seconds='900'/>"))
    page.get_by_role("button", name="Save").click()
    page.get_by_role("button", name="Tree").click()
    expect(running(page)).to_contain_text(["Dance"])
    assert tree.read_text() == good
    file.write_text(file.read_text() + f"name: {json.dumps(MARKUP)}\n")
    expect(page.locator("#name")).to_have_text(MARKUP)


def test_the_page_says_when_the_robot_has_gone_and_comes_back_with_it(serve, visit):
    first = serve("run")
    page = visit(first.url)
    expect(page.locator("#link")).to_be_hidden()
    first.send_signal(signal.SIGINT)
    assert first.wait() == 0
    expect(page.locator("#link")).to_contain_text("Not connected")
    serve("run", "guide", port=first.port)
    expect(page.locator("#link")).to_be_hidden()
    expect(page.locator("#name")).not_to_have_text("Thymos")


def test_a_visitor_has_a_face_and_a_chat_and_no_controls(serve, visit):
    page = visit(serve("run").urls[1])
    expect(page.locator("#face")).to_contain_text("Thymos is")
    say(page, "what is your name")
    expect(page.locator("#chat .robot")).to_contain_text("Thymos")
    assert page.get_by_role("button").all_inner_texts() == ["Send"]


def test_a_photo_is_uploaded_and_asked_about(serve, visit):
    page = visit(serve("run", "--models", "on").url)
    expect(page.locator("#battery")).to_contain_text("%")
    page.locator("#photo").set_input_files(FOLDER / "worlds/home/cat.jpg")
    expect(page.locator("#chat")).to_contain_text("I can see a cat.", timeout=600_000)


def test_the_hexapod_moves_in_3d(serve, visit):
    page = visit(serve("run", "scout", "--robot", "hexapod", "--world", "garden").url)
    page.get_by_role("button", name="3D").click()
    first = page.locator("#scene").screenshot()
    page.keyboard.down("a")
    expect(page.locator("#doing")).to_have_text("The operator is driving me.")
    pictures = (page.locator("#scene").screenshot() for _ in range(50))
    assert any(picture != first and len(picture) > 10_000 for picture in pictures)


def test_a_recording_is_replayed_and_reported(thymos, serve, visit, write, tmp_path):
    events = [{"at": 5, "say": "go to the study"}, {"at": 6, "say": f"remember that {MARKUP}"}]
    who = {"extends": "companion", "name": MARKUP}
    scenario = {"format": 1, "personality": who, "duration": 60, "events": events, "expect": {"collisions": 9}}
    failed = thymos("test", write("trip.yaml", json.dumps(scenario)).name)
    again, replay = failed.stdout.split("To watch it: ")[1].splitlines()[0].split("; ")
    assert replay in thymos(*again.split()[1:]).stdout
    page = visit(serve(*replay.split()[1:]).url)
    expect(page.locator("#end")).to_have_text("0:01:00")
    page.locator("#seek").fill("8")
    expect(running(page)).to_contain_text(["to = study"])
    expect(page.locator("#chat")).to_contain_text(MARKUP)
    page.locator("#seek").fill("1")
    expect(page.locator("#chat")).not_to_contain_text("study")
    page.get_by_role("button", name="Play").click()
    expect(page.locator("#chat")).to_contain_text("study")
    expect(page.locator("#halt")).to_be_hidden()
    assert thymos("report", replay.split()[-1]).returncode == 0
    report = visit((tmp_path / "recordings/trip-0.html").as_uri())
    expect(report.locator("h1")).to_have_text(MARKUP)
    titles = ["Drives", "Mood", "Goals", "Tasks", "Things", "Route", "Faults and notices"]
    assert report.locator("h2").all_inner_texts() == titles
    expect(report.locator("tr", has_text="go to the study")).to_contain_text("done")
