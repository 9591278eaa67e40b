"""Looking at a life without changing it."""

from collections.abc import Callable
from datetime import datetime

from ...behaviours.tree import Tree
from ...configs.schemas.scenario import Scenario
from ...core.clock import Clock
from ...core.events import Listener
from ...core.stopwatch import Blocker
from ...dialogue.understanding.request_kinds import Request
from ...hal.control.controller_host import Controllers
from ...hal.control.timing import Status
from ...hal.interface import Backend
from ...hal.sim.simulator import Truth
from ...perception.scene.identities import KnownPerson
from ...skills.teleoperation.orders import ToolFeedback
from .agent import Agent
from .ground_truth import GroundTruth
from .pacing import Pacer
from .snapshot import NeedLevel, SensorHealth, Snapshot, State, Summary


class Monitor:
    """The way to see a life: its events, and a `snapshot` of how it stands. Take snapshots between cycles.

    `robot` and `site` are what the backend told the robot. `scene` is the world as people are shown it.
    """

    def __init__(
        self,
        agent: Agent,
        backend: Backend,
        controllers: Controllers,
        truth: GroundTruth,
        clock: Clock,
        pacer: Pacer,
        keeps_state: bool,
    ) -> None:
        self.robot = backend.robot
        self.site = backend.site
        self.scene = truth.scene
        self.is_real = pacer.is_real
        self.keeps_state = keeps_state
        self._agent = agent
        self._controllers = controllers
        self._truth = truth
        self._clock = clock
        self._pacer = pacer
        self._watchers: list[Callable[[], object]] = []

    @property
    def time(self) -> float:
        return self._clock.now

    @property
    def speed(self) -> float | None:
        """Times real time, or None if it runs flat out."""
        return self._pacer.speed

    @property
    def truth(self) -> Truth:
        return self._truth.latest

    @property
    def scenario(self) -> Scenario:
        return self._agent.character.scenario

    @property
    def tree(self) -> Tree:
        return self._agent.character.tree

    @property
    def request(self) -> Request | None:
        """The one that the tree has taken up."""
        return self._agent.character.work.requests.current

    @property
    def local_time(self) -> datetime:
        """The robot's date and time, with its offset. Any thread may ask."""
        return self._agent.parts.calendar.zoned

    @property
    def is_replying(self) -> bool:
        return self._agent.character.conversation.busy

    @property
    def is_looking(self) -> bool:
        """Whether the reply waits for a picture, which other words need not do."""
        return self._agent.character.curiosity.holds_up_a_reply

    @property
    def is_private(self) -> bool:
        return self._agent.parts.mailbox.private

    def is_urgent(self, text: str) -> bool:
        """Whether these words would overtake all that is waiting, as "stop" does."""
        return self._agent.character.conversation.is_urgent(text)

    def listen(self, listener: Listener) -> None:
        self._agent.parts.events.listen(listener)

    def watch(self, watcher: Callable[[], object]) -> None:
        """Have a function called after every cycle from now on."""
        self._watchers.append(watcher)

    def end_cycle(self) -> None:
        """For the loop."""
        for watcher in self._watchers:
            watcher()

    def blocker(self) -> Blocker | None:
        """The leaf or the user's skill that is running at this instant. Any thread may ask."""
        return self._agent.parts.stopwatch.blocker()

    def known_people(self) -> list[KnownPerson]:
        """Where the robot last saw each person whom it knows by name."""
        return list(self._agent.parts.body.beliefs.world.people.known.values())

    def tool(self) -> ToolFeedback | None:
        """None unless the robot takes an operator's orders for its arm. Any thread may ask."""
        body = self._agent.parts.body
        return body.operator.feedback(body.beliefs.arm)

    def controllers(self) -> list[Status]:
        return self._controllers.statuses()

    def state(self) -> State:
        character = self._agent.character
        parts = self._agent.parts
        beliefs = parts.body.beliefs
        inner_state = character.inner_state
        goal = character.goals.current
        duty = character.work.agenda.duty
        pursuit = goal or duty
        return State(
            goal=goal.goal if goal else None,
            why=pursuit.why if pursuit else "",
            request=self.request.words if self.request else None,
            duty=duty.duty if duty else None,
            drives=dict(inner_state.drives.levels),
            mood=str(inner_state.mood),
            feeling=inner_state.mood.feeling,
            liking=dict(inner_state.preferences.liking),
            time_of_day=parts.calendar.time_of_day,
            battery=beliefs.battery if self._truth.cycles else self.truth.battery,
            charging=beliefs.charging,
            paused=parts.overrides.paused,
            pose=beliefs.pose,
            mode=beliefs.health.mode.name,
        )

    def snapshot(self) -> Snapshot:
        character = self._agent.character
        parts = self._agent.parts
        body = parts.body
        health = body.beliefs.health
        drives = character.inner_state.drives
        personality = character.inner_state.personality
        return Snapshot(
            time=self.time,
            name=personality.name,
            state=self.state(),
            doing=character.self_report.doing(),
            request=self.request,
            needs=tuple(
                NeedLevel(name, drives.levels[name], drives.motivations[name], *need.desired)
                for name, need in personality.needs.items()
            ),
            sensed=character.inner_state.sensed,
            resting=drives.is_resting,
            latched=parts.overrides.latched,
            is_waiting=parts.overrides.is_waiting,
            next_task=task.id if (task := character.work.agenda.next_task()) else None,
            speaking=body.speaking,
            believed_battery=body.beliefs.battery,
            lost=body.beliefs.lost,
            health=SensorHealth(health.mode, tuple(health.watches), dict(health.failures), health.link_lost),
            places=dict(body.site.places),
            route=body.demand.route,
            last_photo=character.curiosity.last_photo,
            command=parts.governor.wanted,
            truth=self.truth,
            scan=self._truth.scan,
            tool=self.tool(),
        )

    def summary(self, wall: float) -> Summary:
        """`wall` is the wall-clock time that the life has run for [s]."""
        character = self._agent.character
        status = self._agent.parts.ticker.status
        return Summary(
            time=self.time,
            wall=wall,
            collisions=self.truth.collisions,
            bumped=self.truth.bumped,
            falls=self.truth.falls,
            strikes=self.truth.strikes,
            faults=self._truth.faults,
            lowest_battery=self._truth.lowest_battery,
            secure_rate=character.inner_state.wellbeing.secure_rate,
            in_range=character.inner_state.wellbeing.in_range,
            moving=self._truth.moving_cycles / max(1, self._truth.cycles),
            goals=dict(character.goals.finished),
            duties=dict(character.work.duties.finished),
            policy=character.goals.policy.name,
            tree=status.name if status else None,
            overruns=sum(controller.overruns for controller in self.controllers()),
        )
