"""People who live in the world: they keep their routine, and answer, praise, ignore or oblige the robot."""

import math
from collections import Counter, deque
from typing import NamedTuple

from ....configs.schemas.world import Resident
from ....core.geometry import Point
from ....core.seeds import stream
from ...messages import Speech, Utterance
from ..simulator import Looks
from ..things.carriers import SimulatedCarrier
from ..things.loose_things import LooseThings
from .cues import Cue, is_called, says_arrived, things_meant
from .escorting import Escort
from .handling import Hands
from .routine import DailyRoutine
from .walking import Household, Pedestrian, Waits

ATTENTION = 30.0  # s for which someone who is spoken to stays put
REPLY_DELAY = (0.5, 2.5)  # s
ON_BUSINESS = 120.0  # s after being asked their name, or for a favour, in which the robot is no intruder
REBUFFS_EVERY = 30.0  # s at most
STRAYS_AFTER = (1.0, 5.0)  # m, for a follower who stops on the way

ANSWERS = ("Yes, I think so.", "Not today.", "Hard to say.", "I was wondering that myself.", "Mostly, yes.")
PRAISE = ("Well done!", "That was lovely.", "Bravo!", "Good robot!")
REBUFFS = {
    "company": ("I'm busy right now.", "I don't feel like company.", "This is not a good time."),
    "songs": ("No songs, thank you.",),
    "questions": ("No questions, please.",),
}


class HeardLine(NamedTuple):
    """A line of the robot's, as one of those in earshot takes it.

    Attributes:
        asked_name: The name in "Are you Edith?".
        is_faced: Whether the robot faces this hearer, or is nearest to them and faces nobody.
    """

    speech: Speech
    cue: Cue | None
    asked_name: str | None
    is_addressee: bool
    is_faced: bool


class _Favour(NamedTuple):
    """Something that they do for the robot. `cue` is None for taking what it holds out, and for stepping aside."""

    cue: Cue | None
    steps: Waits

    @property
    def is_escort(self) -> bool:
        return self.cue is not None and self.cue.kind in ("follow", "lead")


class SimulatedResident:
    """One resident, whose favours to the robot come before their own routine.

    `began` is the start of the run, in seconds since a Monday's midnight.
    """

    def __init__(
        self,
        person: Resident,
        index: int,
        home: Household,
        things: LooseThings,
        carrier: SimulatedCarrier | None,
        seed: int,
        began: float,
    ) -> None:
        self.name = str(person.name)
        self._person = person
        self._home = home
        self._carrier = carrier
        self._began = began
        self._place = person.place_at(began)
        self._on_business_until = self._rebuffs_at = 0.0
        self._reply_random = stream(seed, f"temper {index}")
        self._favour_random = chance = stream(seed, f"favours {index}")
        self._walker = walker = Pedestrian(home)
        self._routine = DailyRoutine(person, walker, home, stream(seed, f"resident {index}"), lambda: self._place)
        self._escort = Escort(walker, home, chance, self._say)
        self._hands = carrier and Hands(self.name, walker, home, things, carrier, chance, self._say)
        self._favours: deque[_Favour] = deque()
        self._wakes_at = self._attends_until = self._obliges_at = 0.0
        self._reply: tuple[float, str] | None = None
        self._replied = Counter[str]()  # how often each of their own replies has been given
        self._last_cue: Cue | None = None
        self._is_willing = False  # to take or give, since the last line that was said to them
        self._steps = self._routine.live()
        self._was_away = self._is_away()
        if self._was_away:
            walker.appear(None)
            self._steps = self._routine.stay_away(self._is_away)

    @property
    def position(self) -> Point | None:
        """On the map, or None while they are out."""
        return self._walker.position

    @property
    def from_robot(self) -> float:
        return self._walker.from_robot

    @property
    def is_in_earshot(self) -> bool:
        return self._home.is_in_earshot(self.position)

    @property
    def looks(self) -> Looks:
        person = self._person
        posture = "standing" if self._walker.is_walking or self._favours else person.posture
        return Looks(person.wears, person.gesture, posture, self._walker.facing)

    def advance(self) -> Utterance | None:
        now = self._home.clock.now
        if self._person.away or self._person.routine:
            self._keep_hours()
        if self._favours:
            self._oblige(now)
        elif now >= self._wakes_at and now >= self._attends_until:
            self._wakes_at = now + next(self._steps)
        if self._reply and now >= self._reply[0]:
            text = self._reply[1]
            self._reply = None
            return Utterance(text, self._person.name)
        return None

    def hear(self, line: HeardLine) -> None:
        speech = line.speech
        over = self._home.clock.now + speech.seconds
        self._answer(line, over)
        if self._favours and self._favours[0].cue == Cue("follow"):
            if says_arrived(speech.text):
                self._end_favour(over)
            elif speech.text.casefold().startswith("excuse me") and line.is_faced:
                self._escort.make_way()
        if line.is_addressee:
            self._routine.note_spoken_to()
            self._last_cue = line.cue
            self._is_willing = self._favour_random.random() < self._person.obliges
            if line.cue and not self._was_away:
                self._take_cue(line.cue, over)

    def attend_to_gripper(self) -> None:
        """For the addressee of the robot's last line, while its gripper is held out."""
        is_busy = any(not favour.is_escort for favour in self._favours)
        if is_busy or not (self._is_willing and self._hands and self._carrier and self.is_in_earshot):
            return
        if self._carrier.is_offering:
            self._begin(_Favour(None, self._hands.take_offered()), self._obliges_at)
        elif (cue := self._last_cue) and cue.kind == "give":
            self._last_cue = None
            self._begin(_Favour(cue, self._hands.give(cue)), self._obliges_at)

    @property
    def _time_of_week(self) -> float:
        return self._began + self._home.clock.now

    def _is_away(self) -> bool:
        return self._person.is_away(self._time_of_week)

    def _keep_hours(self) -> None:
        is_away = self._is_away()
        if is_away and not self._was_away:
            self._favours.clear()
            self._steps = self._routine.stay_away(self._is_away)
            self._wakes_at = 0.0
        self._was_away = is_away
        if (place := self._person.place_at(self._time_of_week)) != self._place:
            self._place = place
            if self.position and not is_away:
                self._steps = self._routine.move_and_live()
                self._wakes_at = 0.0

    def _objection_to(self, line: HeardLine, is_business: bool) -> str | None:
        """What they do not welcome about a line, as a key of `REBUFFS`."""
        now = self._home.clock.now
        text = line.speech.text
        if is_business:
            self._on_business_until = now + ON_BUSINESS
        if now < self._on_business_until or text.casefold().startswith("excuse me"):
            return None
        if not self._person.welcomes_company(self._time_of_week):
            return "company"
        kind = "songs" if line.speech.sung else "questions" if text.rstrip().endswith("?") else None
        return kind if kind in self._person.dislikes else None

    def _rebuff_or_ignore(self, objection: str, line: HeardLine, over: float) -> None:
        if line.is_addressee and over >= self._rebuffs_at:
            self._rebuffs_at = over + REBUFFS_EVERY
            if self._reply_random.random() < self._person.rebuffs:
                self._reply = over + REPLY_DELAY[0], self._reply_random.choice(REBUFFS[objection])

    def _answer(self, line: HeardLine, over: float) -> None:
        speech = line.speech
        own_reply = self._own_reply(speech.text)
        is_for_one = line.cue is not None or line.asked_name is not None
        if objection := self._objection_to(line, is_business=is_for_one or own_reply is not None):
            return self._rebuff_or_ignore(objection, line, over)
        chance = self._person.praises if speech.sung else self._person.answers
        if (self._reply_random.random() >= chance and own_reply is None) or own_reply == "":  # which is silence
            return
        if reply := own_reply or self._true_reply(line):
            self._reply = over + self._reply_random.uniform(*REPLY_DELAY), reply
            self._attends_until = over + ATTENTION
            if is_for_one:
                self._walker.face(self._home.robot.pose.point)
        elif is_for_one:
            return
        elif speech.text.casefold().startswith("excuse me"):
            self._wakes_at = min(self._wakes_at, over if self._routine.places else math.inf)
            self._attends_until = 0.0
            is_free = not (self._routine.places or self._favours) and self._person.posture == "standing"
            if is_free and line.is_addressee and self.position:
                self._begin(_Favour(None, self._escort.step_aside(self.position)), over)
        elif speech.sung or speech.text.rstrip().endswith("?"):
            delay = self._reply_random.uniform(*REPLY_DELAY)
            self._reply = over + delay, self._reply_random.choice(PRAISE if speech.sung else ANSWERS)
            self._attends_until = over + ATTENTION

    def _own_reply(self, line: str) -> str | None:
        for words, replies in self._person.replies.items():
            if words.casefold() in line.casefold():
                self._replied[words] += 1
                return str(replies[min(self._replied[words], len(replies)) - 1])
        return None

    def _true_reply(self, line: HeardLine) -> str | None:
        if line.asked_name and is_called(self.name, line.asked_name):
            return "Yes." if line.is_faced else "I am over here."
        if line.asked_name:
            return f"No, I am {self.name}." if line.is_faced else None
        if line.cue and line.is_addressee and line.cue.kind == "have":
            return "Yes." if self._hands and self._hands.has(line.cue) else "No."
        if line.cue and line.is_addressee:
            return {"name": f"I am {self.name}.", "question": str(self._person.asks)}.get(line.cue.kind)
        return None

    def _take_cue(self, cue: Cue, over: float) -> None:
        self._attends_until = over + ATTENTION
        if not self._favours:
            self._obliges_at = over
            self._walker.face(self._home.robot.pose.point)
        is_begun = any(
            one.cue and one.cue.kind == cue.kind and (one.is_escort or one.cue == cue) for one in self._favours
        )
        if not is_begun and (steps := self._steps_for(cue)):
            self._begin(_Favour(cue, steps), over)

    def _steps_for(self, cue: Cue) -> Waits | None:
        """Half of those who do not oblige a guide or a follower do set off, and then fail it."""
        chance = self._favour_random
        if cue.kind in ("follow", "lead") and not self._is_willing and chance.random() < 0.5:
            return None
        if cue.kind == "follow":
            return self._escort.follow(math.inf if self._is_willing else chance.uniform(*STRAYS_AFTER))
        if cue.kind == "lead":
            return self._escort.lead(cue.place, self._person.leads_to, waits=self._is_willing)
        if not (self._is_willing and self._hands and self._carrier and self._carrier.is_tray):
            return None
        if cue.kind == "give" and things_meant(cue.thing, self._home.world.things, self._home.site.kinds):
            return self._hands.give(cue)
        if cue.kind == "load":
            return self._hands.load(cue)
        return self._hands.unload(cue) if cue.kind == "unload" else None

    def _begin(self, favour: _Favour, at: float) -> None:
        """It ends a walk with the robot, and waits for any other favour, which may have a thing in hand."""
        self._favours = deque(one for one in self._favours if not one.is_escort)
        if not self._favours:
            self._obliges_at = at
        self._favours.append(favour)

    def _oblige(self, now: float) -> None:
        if now >= self._obliges_at:
            wait = next(self._favours[0].steps, None)
            if wait is None:
                self._end_favour(now)
            else:
                self._obliges_at = now + wait

    def _end_favour(self, at: float) -> None:
        """Their routine starts afresh, since they may no longer be on the way that they were walking."""
        self._favours.popleft()
        self._attends_until = at + ATTENTION
        self._wakes_at = 0.0
        self._steps = self._routine.stay_away(self._is_away) if self._was_away else self._routine.live()

    def _say(self, text: str) -> None:
        self._reply = self._home.clock.now + REPLY_DELAY[0], text
