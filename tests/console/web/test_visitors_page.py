import json
import re
from contextlib import closing

import pytest
from playwright.sync_api import expect

from thymos.agent import Life
from thymos.console.web.live import LiveSession
from thymos.console.web.visits import ENDS_AFTER, Visits
from thymos.core.errors import ThymosError

pytestmark = pytest.mark.xdist_group("browser")


def say(page, words):
    page.get_by_label("Say something").fill(words)
    page.get_by_label("Say something").press("Enter")


def test_each_tab_has_its_own_conversation_which_outlasts_a_reload_and_not_a_forgetting(serve, visit):
    run = serve("run")
    operator, first, second = visit(run.url), visit(run.urls[1]), visit(run.urls[1])
    for page in (operator, first, second):
        expect(page.locator("#link")).to_be_hidden()
    say(operator, "remember that Harriet keeps bees")
    expect(operator.locator("#chat .robot", has_text="bees")).to_be_visible()
    say(first, "where is Harriet?")
    expect(first.locator("#chat li")).to_have_count(2)
    say(first, "what time is it")
    say(second, "how is your battery")
    expect(second.locator("#chat li")).to_have_text(["Youhow is your battery", re.compile("My battery")])
    expect(operator.locator("#chat")).to_contain_text("Thymos, to a visitor 2")
    first.reload()
    expect(first.locator("#chat .person")).to_have_text(["Youwhere is Harriet?", "Youwhat time is it"])
    say(operator, "forget Harriet")
    expect(first.locator("#chat .person")).to_have_text(["Youwhat time is it"])
    expect(operator.locator("#chat")).not_to_contain_text("Harriet")
    operator.reload()
    expect(operator.locator("#chat")).to_contain_text("how is your battery")
    expect(operator.locator("body")).not_to_contain_text("Harriet")


def test_a_stop_gets_through_when_too_many_are_talking(tmp_path):
    with Life({"models": False}) as life:
        live = LiveSession(life, {}, tmp_path)
        with closing(live.reloader):
            talker, stopper = live.add_viewer("visitor"), live.add_viewer("visitor")
            with pytest.raises(ThymosError, match="too many"):
                for _ in range(1000):
                    talker.carry_out({"do": "say", "text": "hello"})
            assert not stopper.at_once({"do": "say", "text": "hello"})
            assert stopper.at_once({"do": "say", "text": "stop!"})
            life.run(1, until=live.attend)
            lines = [json.loads(text)["details"]["text"] for topic, text in stopper.news().messages if topic == "/log"]
            assert lines == ["stop!", "Stopping. I will wait here."]


def test_a_silent_visit_ends_and_no_speaker_is_given_out_twice():
    now = [0.0]
    visits = Visits(["operator", "a visitor 2"], lambda: now[0])
    assert [visits.speaker_for(tab) for tab in "aba"] == ["a visitor", "a visitor 3", "a visitor"]
    now[0] = ENDS_AFTER
    assert visits.find("a") is None and visits.speaker_for("a") == "a visitor 4"
