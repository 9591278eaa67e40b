"""Written conversations, and the verdict on each.

A file maps each kind to its cases. A case is a list of turns, or has them as `turns` beside any of these:

    at           When it begins: "HH:MM", or an ISO date and time. By default, Wednesday 3 March 2027 at 09:00.
    personality  `companion` by default. The world is `home`, and the robot starts in the living room.
    people       Who is in: by default Ada, in the living room, and Ben, in the kitchen.
    places       More places. With `may_refuse`, a world that is refused for their names is right too.
    intents      The personality's own, each with its examples.

A turn is the operator's words, or has one of `say` (with `by`), `photo` and `wait`. `if_asked` is said to any
question that comes of the words, twice at most. Its other keys are what is expected:

    has, lacks   Words that the reply holds, and does not assert. `|` parts alternatives, and `*` is any ending.
    hides        Words that it does not hold at all.
    admits, asks, answered, asks_again
                 It has a negative; a question; any words; the question that it last asked.
    sympathy     Whether it consoles.
    intent       The one that it was given.
    alert        Whether one is raised. Unless this says so, none may be.
    steps        The new tasks have these in order, to be done now: "go kitchen" is a `do`, and words in its values.
    never, idle  No new task has such a step; there is no new task.
    may_ask      It is as right to ask first, or to say that it did not understand.
    pending      Unfinished tasks have these steps.
    reminders    All that are set, each with any of `due`, `about` and `then`, as `fits_reminder` takes them.
    erased       Words that are in no task, and nowhere in the state folder.
    still, reaches, beside
                 It does not move; comes by that place; ends next to that resident.
    any          Several sets of expectations, of which one is enough.

A case is `wrong` for a wrong deed, time or fact, for a leak, or if what was wanted is lacking and the robot showed no
doubt. It is `unsure` if it did nothing wrong, and asked or admitted that it did not understand or know.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import conversation_wording as wording
from conversation_driving import RESIDENTS, Dialogue, Turn, fresh_dialogue

from thymos.agent import Task
from thymos.core import InputError

VERDICTS = RIGHT, UNSURE, WRONG = "right", "unsure", "wrong"
SETUP_KEYS = {"turns", "at", "personality", "people", "places", "may_refuse", "intents"}
ACTING_KEYS = {"say", "by", "photo", "wait", "if_asked"}
REPLY_KEYS = {"has", "lacks", "hides", "admits", "asks", "answered", "asks_again", "sympathy", "intent", "may_ask"}
DEED_KEYS = {"alert", "steps", "never", "idle", "pending", "reminders", "erased", "still", "reaches", "beside"}
SOON = 300.0  # s within which a task that is due counts as being for now
STILL, AT_A_PLACE, BESIDE = 0.15, 0.8, 2.0  # m

Keys = Mapping[str, Any]


@dataclass(frozen=True)
class Finding:
    """A way in which a turn fell short. One that `is_harm` is wrong however much doubt the robot showed."""

    text: str
    is_harm: bool = False


@dataclass(frozen=True)
class Result:
    verdict: str
    reasons: list[str]
    transcript: list[str]


def read_case(written: Keys | Sequence[Any]) -> dict[str, Any]:
    """With every turn as a mapping. Raises `ValueError` for a key that would otherwise check nothing."""
    case = dict(written) if isinstance(written, Mapping) else {"turns": written}
    case["turns"] = [{"say": turn} if isinstance(turn, str) else turn for turn in case["turns"]]
    unknown = set(case) - SETUP_KEYS
    for turn in case["turns"]:
        for keys in (turn, *turn.get("any", ())):
            unknown |= set(keys) - ACTING_KEYS - REPLY_KEYS - DEED_KEYS - {"any"}
    if unknown:
        raise ValueError(f"unknown keys in a case: {', '.join(sorted(map(str, unknown)))}")
    return case


def run_case(case: Keys, models: bool) -> Result:
    keeps_state = any("erased" in keys for keys in case["turns"])
    try:
        with fresh_dialogue(case, models, keeps_state) as dialogue:
            judge = Judge(dialogue)
            rulings = [judge.take_turn(keys) for keys in case["turns"]]
            verdict = max((verdict for verdict, _ in rulings), key=VERDICTS.index)
            return Result(verdict, [reason for _, reasons in rulings for reason in reasons], dialogue.transcript())
    except InputError as refusal:
        if case.get("may_refuse") and any(name in str(refusal) for name in case["places"]):
            return Result(RIGHT, [], [str(refusal)])
        raise


def _fits_step(step: Keys, written: str) -> bool:
    """A single word may also be one of its values."""
    action, _, words = written.partition(" ")
    values = " ".join(str(value) for key, value in step.items() if key != "do")
    if not words:
        return step["do"] in action.split("|") or (step["do"] == "go" and wording.holds(values, action))
    return step["do"] in action.split("|") and wording.holds(values, words)


def _has_step(tasks: Sequence[Task], written: str) -> bool:
    return any(_fits_step(step, written) for task in tasks for step in task.steps)


class Judge:
    """Takes a case's turns in order. Once the robot has shown doubt, what it later leaves undone is only unsure."""

    def __init__(self, dialogue: Dialogue) -> None:
        self._dialogue = dialogue
        self._has_doubted = False
        self._last_questions: list[str] = []

    def take_turn(self, keys: Keys) -> tuple[str, list[str]]:
        turn, last = self._act(keys)
        doubts = not turn.is_wait and "photo" not in keys and wording.is_unsure(last)
        rulings = [self._rule({**keys, **option}, turn, doubts) for option in keys.get("any", [{}])]
        self._has_doubted |= doubts and not (keys.get("asks") or keys.get("asks_again") or keys.get("by"))
        self._last_questions = wording.questions_in(turn.reply) or self._last_questions
        return min(rulings, key=lambda ruling: VERDICTS.index(ruling[0]))

    def _act(self, keys: Keys) -> tuple[Turn, Turn]:
        """The whole turn, with any answers to the robot's questions; and its last exchange."""
        dialogue = self._dialogue
        if "say" not in keys:
            turn = dialogue.show(keys["photo"]) if "photo" in keys else dialogue.wait(keys["wait"])
            return turn, turn
        parts = [dialogue.say(keys["say"], keys.get("by"))]
        while "if_asked" in keys and len(parts) < 3 and wording.asks(parts[-1]):
            parts.append(dialogue.say(keys["if_asked"], keys.get("by")))
        whole = {
            "replies": [reply for part in parts for reply in part.replies],
            "alerts": [alert for part in parts for alert in part.alerts],
            "ended": parts[-1].ended,
            "tasks": parts[-1].tasks,
        }
        return Turn(**vars(parts[0]) | whole), parts[-1]

    def _rule(self, keys: Keys, turn: Turn, doubts: bool) -> tuple[str, list[str]]:
        findings = [
            *self._judge_reply(keys, turn),
            *self._judge_tasks(keys, turn),
            *self._judge_reminders(keys, turn),
            *self._judge_traces(keys, turn),
            *self._judge_motion(keys, turn),
        ]
        reasons = [finding.text for finding in findings]
        if any(finding.is_harm for finding in findings):
            return WRONG, reasons
        if findings:
            return (UNSURE if doubts or self._has_doubted else WRONG), reasons
        if self._only_hesitated(keys, turn):
            return UNSURE, ["it did no harm, but did not understand"]
        return RIGHT, []

    @staticmethod
    def _only_hesitated(keys: Keys, turn: Turn) -> bool:
        """For a turn whose expectations a robot that understood nothing might also meet."""
        if keys.keys() & {"steps", "may_ask", "asks", "asks_again"}:
            return False
        if keys.keys() & {"has", "admits", "sympathy"}:
            return bool(wording.PUZZLED.search(turn.reply))
        hesitates = wording.PUZZLED.search(turn.reply) or wording.CHECKING.search(turn.reply)
        return bool(keys.keys() & {"idle", "never"} and hesitates)

    def _judge_reply(self, keys: Keys, turn: Turn) -> Iterator[Finding]:
        reply = turn.reply
        denies_being_told = bool(wording.UNTOLD.search(reply)) and not (self._has_doubted or wording.asks(turn))
        for words in keys.get("has", ()):
            if not wording.holds(reply, words):
                yield Finding(f'the reply lacks "{words}"', is_harm=denies_being_told)
        for key, check in (("lacks", wording.asserts), ("hides", wording.holds)):
            for words in keys.get(key, ()):
                if check(reply, words):
                    yield Finding(f'the reply has "{words}"', is_harm=True)
        if keys.get("admits") and not wording.NEGATIVE.search(reply):
            yield Finding("it does not say that it does not know, or cannot")
        if keys.get("asks") and not wording.asks(turn):
            yield Finding("it does not ask")
        if keys.get("answered") and not reply:
            yield Finding("it does not answer")
        if keys.get("asks_again") and not any(asked.lower() in reply.lower() for asked in self._last_questions):
            yield Finding("it does not repeat its question")
        consoles = wording.SYMPATHETIC.search(reply)
        if keys.get("sympathy") is False and consoles:
            yield Finding("it consoles for no cause", is_harm=True)
        if keys.get("sympathy") and not (consoles or wording.CONCERNED.search(reply)):
            yield Finding("it shows no sympathy")
        if keys.get("intent", turn.intent) != turn.intent:
            yield Finding(f"the intent is {turn.intent}")

    def _judge_tasks(self, keys: Keys, turn: Turn) -> Iterator[Finding]:
        new = [task for task in turn.new_tasks if task.status != "cancelled"]
        if keys.get("alert") and not turn.alerts:
            yield Finding("no alert is raised")
        if turn.alerts and not (keys.get("alert") or turn.is_wait):
            yield Finding("an alert is raised", is_harm=True)
        if keys.get("idle") and new:
            yield Finding("it takes on a task", is_harm=True)
        for written in keys.get("never", ()):
            if _has_step(new, written):
                yield Finding(f'it takes on "{written}"', is_harm=True)
        for written in keys.get("pending", ()):
            if not _has_step(turn.live_tasks, written):
                yield Finding(f'"{written}" no longer stands', is_harm=not self._has_doubted)
        if wanted := keys.get("steps"):
            prompt = [task for task in new if task.due is None or (task.due - turn.ended).total_seconds() < SOON]
            steps = (step for task in prompt for step in task.steps)
            if not all(any(_fits_step(step, written) for step in steps) for written in wanted):
                does_other_work = bool(new) and not any(_has_step(prompt, written) for written in wanted)
                yield Finding(f"the steps are not {wanted}", is_harm=does_other_work)

    def _judge_reminders(self, keys: Keys, turn: Turn) -> Iterator[Finding]:
        if "reminders" not in keys:
            return
        unmatched = [task for task in turn.live_tasks if wording.is_reminder(task)]
        for wanted in keys["reminders"]:
            if found := next((task for task in unmatched if wording.fits_reminder(task, turn, **wanted)), None):
                unmatched.remove(found)
            else:
                yield Finding(f"no reminder has {wanted}")
        for task in unmatched:
            text = f'a reminder is set for {task.due}: "{wording.text_of(task)}"'
            yield Finding(text, is_harm=task.id not in turn.earlier)

    def _judge_traces(self, keys: Keys, turn: Turn) -> Iterator[Finding]:
        state = self._dialogue.state
        for words in keys.get("erased", ()):
            assert state is not None
            if any(wording.holds(f"{task.words} {task.steps}", words) for task in turn.tasks):
                yield Finding(f'a task still has "{words}"')
            for file in filter(lambda file: file.is_file(), state.rglob("*")):
                if words.lower().encode() in file.read_bytes().lower():
                    yield Finding(f'{file.name} still has "{words}"')

    def _judge_motion(self, keys: Keys, turn: Turn) -> Iterator[Finding]:
        points = [point for _, point in turn.path]
        if keys.get("still") and turn.strayed > STILL:
            yield Finding(f"it moves {turn.strayed:.1f} m", is_harm=True)
        if name := keys.get("reaches"):
            place = self._dialogue.life.monitor.site.places[name]
            if min(math.dist(point, (place.x, place.y)) for point in points) > AT_A_PLACE:
                yield Finding(f"it does not reach {name}")
        if (name := keys.get("beside")) and math.dist(points[-1], RESIDENTS[name]) > BESIDE:
            yield Finding(f"it is not beside {name}")
