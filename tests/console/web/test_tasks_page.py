import json
import signal
from contextlib import closing

import pytest
from mcap.reader import make_reader
from mcap.writer import Writer
from playwright.sync_api import expect

from thymos.agent import Life
from thymos.console.web.live import LiveSession
from thymos.core.errors import ThymosError

pytestmark = pytest.mark.xdist_group("browser")

MARKUP = "<img src=x onerror='throw 1'><script>throw 2</script>"
PERSONALITY = """
format: 1
extends: companion
actions:
  deliver:
    with: {to: place, count: {type: int, default: 1, max: 9}, size: {choices: [hand, bath], default: bath}}
    tree: deliver.xml
  report: {with: {text: text}, tree: report.xml}
"""
LONG_WAIT = {"do": "wait", "seconds": 80_000}


@pytest.fixture
def porter(write):
    """A personality with actions of its own."""
    for name, leaf in (("deliver", '<GoTo place="{to}"/>'), ("report", '<Alert text="{text}"/>')):
        write(f"porter/{name}.xml", f'<root BTCPP_format="4"><BehaviorTree ID="Own">{leaf}</BehaviorTree></root>')
    return write("porter/personality.yaml", PERSONALITY).parent


@pytest.fixture
def start(serve, porter):
    return lambda *flags, **keys: serve("run", porter, "--seed", 1, "--date", "2027-03-01", *flags, **keys)


@pytest.fixture
def stored(porter, tmp_path):
    """Leaves tasks in a memory, and gives the flags that open it."""

    def stored(*tasks):
        with Life({"personality": str(porter), "date": "2027-03-01"}, state=tmp_path / "kept") as life:
            for task in tasks:
                life.desk.submit(task)
        return "--state", "kept"

    return stored


def saying(text):
    return {"steps": [{"do": "say", "text": text}]}


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def ready(page):
    return page.locator("#ready .words")


def watch_orders(page):
    """Gives the list to which all that the page sends from now on is added."""
    orders = []
    page.on("websocket", lambda link: link.on("framesent", lambda text: text == "seen" or orders.append(text)))
    page.reload()
    return orders


def test_a_task_in_words_is_refused_mended_and_done_and_typing_it_drives_nothing(start, visit):
    page = visit(start("--speed", 10).url)
    orders = watch_orders(page)
    button(page, "New task").click()
    page.keyboard.type("was sad\n")
    expect(page.locator("#task-outcome")).to_contain_text("not clearly a task")
    expect(page.locator("#task-words")).to_have_value("was sad")
    for control in ("#due", "#repeats", "#priority", "#task-form .primary", "#task-lists"):
        page.locator(control).press("d")
    page.locator("#tasks-title").click()
    page.keyboard.press("w")
    page.locator("#task-words").fill("go to the study")
    page.keyboard.press("Enter")
    expect(page.locator("#finished .done")).to_contain_text(["go to the study"])
    expect(page.locator("#task-words")).to_have_value("")
    expect(page.locator("#task-words")).to_be_focused()
    expect(page.locator("#timeline .done")).to_contain_text(["go to the study"])
    assert {json.loads(order)["do"] for order in orders} - {"open"} == {"add_task"}


def test_the_form_is_made_from_the_actions_and_a_refusal_loses_nothing(start, visit):
    page = visit(start().url)
    button(page, "New task").click()
    button(page, "By steps").click()
    page.get_by_label("Step 1", exact=True).select_option("deliver")
    first, second = page.locator("#steps > li").nth(0), page.locator("#steps > li").nth(1)
    first.locator("[data-key=to]").select_option("kitchen")
    first.locator("[data-key=count]").fill("12")
    first.get_by_label("size").select_option("hand")
    button(page, "Add a step").click()
    button(page, "Add task").click()
    expect(page.locator("#task-outcome")).to_have_text("Choose an action for step 2.")
    page.get_by_label("Step 2", exact=True).select_option("say")
    second.get_by_label("text").fill(MARKUP)
    page.get_by_label("Due").fill("2027-03-02T19:00")
    page.get_by_label("Repeats").select_option("every day")
    page.get_by_label("Priority").fill("3")
    button(page, "Add task").click()
    expect(page.locator("#task-outcome")).to_contain_text("Step 1: count: must be at most 9")
    first.locator("[data-key=count]").fill("2")
    button(page, "Add task").click()
    task = page.locator("#scheduled .task")
    expect(task).to_contain_text("by the operator · due tomorrow 19:00 · repeats every day · priority 3")
    expect(task.locator("li")).to_contain_text(["deliver to: kitchen, count: 2, size: hand", f"say text: {MARKUP}"])
    expect(page.locator("#steps > li")).to_have_count(1)


def test_steps_are_marked_and_news_leaves_the_form_alone(start, stored, visit):
    steps = [{"do": "say", "text": "Hello."}, LONG_WAIT, {"do": "come"}]
    url = start("--speed", 5, *stored({"steps": steps})).url
    page, other = visit(url), visit(url)
    expect(page.locator("#ready .present")).to_contain_text("wait")
    expect(page.locator("#ready .mark")).to_have_text(["✓", "▶", "·"])
    expect(page.locator("#tree .R > .row", has_text="seconds = 80000")).to_be_visible()
    expect(page.locator("#entries")).to_contain_text("wait: seconds")
    button(page, "New task").click()
    page.keyboard.type("go to the")
    other.get_by_role("button", name="Cancel: say").click()
    expect(page.locator("#finished .cancelled")).to_contain_text("the operator cancelled it")
    expect(page.locator("#task-words")).to_be_focused()
    expect(page.locator("#task-words")).to_have_value("go to the")


def test_the_keyboard_reorders_and_cancels_and_the_focus_follows_the_task(start, stored, visit):
    page = visit(start("--speed", 5, *stored({"steps": [LONG_WAIT]}, *map(saying, "abc"))).url)
    expect(page.locator("#ready .running")).to_be_visible()

    def order_is(letters):
        expect(ready(page)).to_have_text(["wait for 80000 seconds", *(f'say "{letter}"' for letter in letters)])

    for name, orders in (('Move down: say "a"', ["bac", "bca"]), ('Move up: say "a"', ["bac"])):
        button(page, name).focus()
        for order in orders:
            page.keyboard.press("Enter")
            order_is(order)
            expect(button(page, name)).to_be_focused()
    button(page, 'Do next: say "c"').press("Space")
    order_is("cba")
    button(page, 'Cancel: say "b"').press("Enter")
    order_is("ca")
    expect(page.locator("#task-lists")).to_be_focused()
    button(page, "Cancel: wait for 80000 seconds").click()
    expect(page.locator("#finished .done .words")).to_have_text(['say "a"', 'say "c"'])  # the last first


def test_a_full_queue_is_drawn_in_part_and_fits_a_phone(start, stored, visit):
    tasks = [{"steps": [LONG_WAIT, {"do": "say", "text": "x" * 900}]}] * 1000
    page = visit(start(*stored(*tasks)).url)
    page.set_viewport_size({"width": 360, "height": 740})
    expect(page.locator("#task-count")).to_have_text("1,000 unfinished")
    expect(ready(page)).to_have_count(50)
    expect(page.locator("#more-ready")).to_have_text("And 950 more.")
    button(page, "New task").click()
    page.keyboard.type("go to the study\n")
    expect(page.locator("#task-outcome")).to_contain_text("The queue is full")
    assert page.locator("html").evaluate("page => page.scrollWidth <= page.clientWidth")


def test_an_alert_outlasts_a_restart_until_it_is_dismissed(start, stored, visit):
    flags = stored(*({"steps": [{"do": "report", "text": text}]} for text in (MARKUP, "b", "c", "d")))
    run = start("--speed", 5, *flags)
    page = visit(run.url)
    alerts = page.locator("#alert-list li")
    expect(page.locator("#finished .done")).to_have_count(4)
    button(page, "Dismiss: c").click()
    expect(alerts).to_have_count(3)
    page.close()
    run.send_signal(signal.SIGINT)
    assert run.wait() == 0
    page = visit(start(*flags).url)
    expect(page.locator("#alert-list p")).to_contain_text([" d", " b", MARKUP])
    button(page, "Dismiss these 3").click()
    expect(page.locator("#alerts")).to_be_hidden()


def test_an_emergency_stop_shows_the_work_to_come_and_it_can_be_dropped(start, stored, visit):
    page = visit(start(*stored({"steps": [LONG_WAIT]}, saying("b"), saying("c"))).url)
    expect(page.locator("#ready .running")).to_be_visible()
    expect(page.locator("#coming")).to_be_hidden()
    page.keyboard.press("Escape")
    expect(page.locator("#coming")).to_contain_text("After the release, it will go on with “wait for 80000 seconds”.")
    button(page, "Drop this task").dblclick()
    expect(page.locator("#coming")).to_contain_text('“say "b"”')
    page.get_by_label("Speed").select_option("0.25")  # so that the wait is a long one
    button(page, "Release").click()
    expect(page.locator("#coming")).to_contain_text('In a few seconds, it will go on with “say "b"”.')
    button(page, "Drop this task").click()
    expect(ready(page)).to_have_text(['say "c"'])
    page.get_by_label("Speed").select_option("10")
    expect(page.locator("#finished .status")).to_have_text(["done", "cancelled", "cancelled"])
    expect(page.locator("#coming")).to_be_hidden()


def test_what_is_folded_in_the_tree_stays_folded_when_a_step_is_grafted(start, stored, visit):
    page = visit(start(*stored({"steps": [LONG_WAIT]}, {"steps": [{"do": "wait", "seconds": 70_000}]})).url)
    expect(page.locator("#tree")).to_contain_text("seconds = 80000")
    page.get_by_label("Follow what runs").uncheck()
    safety = page.locator("#tree summary", has_text="safety")
    safety.click()
    button(page, "Cancel: wait for 80000 seconds").click()
    expect(page.locator("#tree")).to_contain_text("seconds = 70000")
    expect(page.locator("#tree details:not([open]) > summary")).to_contain_text(["safety"])


@pytest.fixture
def session(porter):
    """A life and its session, with no server. The test is the loop."""
    with Life({"personality": str(porter)}) as life:
        live = LiveSession(life, {"personality": str(porter)}, porter)
        with closing(live.reloader):
            yield life, live


def test_a_visitor_is_sent_no_task_or_alert_and_can_change_none(session):
    life, live = session
    visitor, operator = live.add_viewer("visitor"), live.add_viewer("operator")
    life.submit([{"do": "report", "text": "Edith fell"}, {"do": "say", "text": "Edith fell"}, LONG_WAIT], id="a")
    life.run(6, until=live.attend)
    visitor.carry_out({"do": "say", "text": "go to the study"})
    life.run(1, until=live.attend)
    operator.at_once({"do": "emergency_stop"})
    life.run(1, until=live.attend)
    operator.at_once({"do": "release"})
    life.run(8, until=live.attend)
    (alert,) = life.desk.alerts()
    for order in (
        {"do": "add_task", "task": saying("b")},
        {"do": "cancel_task", "task": "a"},
        {"do": "move_task", "task": "a", "to": "down"},
        {"do": "dismiss", "alerts": [alert.id]},
    ):
        assert not visitor.at_once(order)
        with pytest.raises(ThymosError, match="only chat"):
            visitor.carry_out(order)
    news = visitor.news().messages
    assert {topic for topic, _ in news} == {"/log", "/thymos/face"}
    assert {json.loads(text)["name"] for topic, text in news if topic == "/log"} == {"Heard", "Replied"}
    assert "Edith" not in str(news) and "Edith" in str(operator.news().messages)


def test_a_change_that_cannot_be_made_is_refused_with_its_cause(session):
    life, live = session
    operator = live.add_viewer("operator")
    life.submit([{"do": "wait", "seconds": 0}], id="over")
    life.hear("go to the study")
    life.run(1)
    life.run(60, until=lambda: not life.desk.unfinished())
    life.hear("go to the kitchen")
    life.run(1)
    life.pause()
    life.submit([LONG_WAIT], id="a")
    life.run(1)
    for order, cause in (
        ({"do": "cancel_task", "task": "none"}, "no task"),
        ({"do": "cancel_task", "task": "over"}, "too late"),
        ({"do": "move_task", "task": "over", "to": "up"}, "waiting its turn"),
        ({"do": "move_task", "task": "a", "to": "first"}, "spoken order"),
        ({"do": "move_task", "task": "a", "to": "aside"}, "first"),
        ({"do": "add_task", "task": {"steps": [LONG_WAIT], "due": "2001-01-01T09:00"}}, "in the past"),
        ({"do": "add_task", "task": {}}, "either"),
    ):
        with pytest.raises(ThymosError, match=cause):
            operator.carry_out(order)


def copy_without(source, target, topics):
    with source.open("rb") as file:
        writer, channels = Writer(str(target)), {}
        writer.start()
        writer.add_metadata("thymos", {"format": "1"})
        for _, channel, message in make_reader(file).iter_messages():
            if channel.topic not in topics:
                if channel.topic not in channels:
                    channels[channel.topic] = writer.register_channel(channel.topic, "json", 0)
                writer.add_message(channels[channel.topic], message.log_time, message.data, message.log_time)
        writer.finish()


def test_a_replay_shows_tasks_and_alerts_with_no_buttons_and_an_older_one_has_no_list(serve, visit, porter, tmp_path):
    with Life({"personality": str(porter)}, record=tmp_path / "new.mcap") as life:
        life.submit([{"do": "ask", "text": "How many?", "expect": "number"}])
        life.run(4)
        life.hear("four")
        life.submit([{"do": "report", "text": MARKUP}, LONG_WAIT])
        life.run(8)
    page = visit(serve("replay", "new.mcap").url)
    expect(page.locator("#end")).to_have_text("0:00:12")
    page.locator("#seek").fill("11")
    expect(page.locator("#finished .answer")).to_have_text("Answer: 4")
    expect(page.locator("#ready .present")).to_contain_text("wait")
    expect(page.locator("#tree .R > .row", has_text="seconds = 80000")).to_be_visible()
    expect(page.locator("#alerts")).to_contain_text(MARKUP)
    assert page.locator("#tasks, #alerts").get_by_role("button").count() == 0
    page.locator("#seek").fill("2")
    expect(page.locator("#ready .present")).to_contain_text("ask")
    expect(page.locator("#alerts")).to_be_hidden()

    copy_without(tmp_path / "new.mcap", tmp_path / "old.mcap", ("/thymos/tasks", "/thymos/alerts"))
    page = visit(serve("replay", "old.mcap").url)
    expect(page.locator("#end")).to_have_text("0:00:12")
    page.locator("#seek").fill("11")
    expect(page.locator("#timeline .done")).to_contain_text(["How many?"])
    expect(page.locator("#chat")).to_contain_text(f"Alert: {MARKUP}")
    expect(page.locator("#tasks")).to_be_hidden()
