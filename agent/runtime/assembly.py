"""Building the parts of an agent that outlast an edit of its personality."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

from ...behaviours.loading.registry import Registry, load_registry
from ...configs.maps.site import Site
from ...configs.schemas.places import read_places
from ...configs.schemas.scenario import Scenario
from ...core.calendar import DAY, Calendar, latest
from ...core.clock import Clock
from ...core.events import Events
from ...core.grid import Grid
from ...core.stopwatch import Stopwatch
from ...core.worker import Worker
from ...hal.control.controller_host import Controllers
from ...hal.governor import Governor
from ...hal.interface import Backend
from ...perception.beliefs import Beliefs
from ...perception.mapping.mapper import Mapper
from ...skills.body import Body
from ...skills.runner import Runner
from ..conversation.mailbox import Mailbox
from ..memory.memory import Memory, Past
from ..memory.store import Store
from ..models.model_access import ModelAccess
from ..models.model_client import ModelClient
from ..tasks.deferred_requests import Schedule
from .overrides import Overrides
from .tree_ticker import TreeTicker

MAPPING_REACH = 10.0  # m; farther returns are too sparse to map by
FIRST_MORNING = 9 * 3600.0  # s after midnight at which a simulated robot first wakes


@dataclass(frozen=True)
class RunSettings:
    """How one run differs from another of the same scenario. A `paced` loop keeps to the wall clock, and never waits.

    `nodes` are a program's own. `time_of_day` is that of waking, in seconds after midnight, if one was asked for.
    """

    seed: int
    paced: bool
    nodes: Iterable[object]
    store: Store | None
    today: date
    time_of_day: float | None


@dataclass(frozen=True)
class LastingParts:
    """What outlasts a change of character.

    `steady_clock` runs on in a pause, when people may still be answered; the body's clock does not. `woke_at` is in
    seconds on the calendar, `first_day` is the date at its zero, and `past` is how the last run left off.
    """

    body: Body
    runner: Runner
    governor: Governor
    overrides: Overrides
    ticker: TreeTicker
    mailbox: Mailbox
    schedule: Schedule
    memory: Memory
    models: ModelAccess
    registry: Registry
    events: Events
    stopwatch: Stopwatch
    steady_clock: Clock
    calendar: Calendar
    woke_at: float
    first_day: date
    past: Past
    album: Path | None
    seed: int
    paced: bool


def assemble(
    scenario: Scenario, backend: Backend, governor: Governor, controllers: Controllers, events: Events, run: RunSettings
) -> LastingParts:
    body = _body(scenario, backend, controllers, events, run)
    past = Past.of(run.store)
    woke_at = _waking_time(past.time, run.time_of_day)
    calendar = Calendar(woke_at)
    steady_clock = Clock()
    stopwatch = Stopwatch(events)
    return LastingParts(
        body=body,
        runner=Runner(body, events, governor.stop, stopwatch),
        governor=governor,
        overrides=Overrides(governor, events),
        ticker=TreeTicker(body.clock, runs_once=scenario.tree is not None),
        mailbox=Mailbox(),
        schedule=Schedule(),
        memory=Memory(run.store, calendar, Worker(steady_clock, run.paced), events),
        models=ModelAccess(ModelClient(run.paced) if scenario.models else None, events),
        registry=load_registry(scenario.personality.plugins, run.nodes),
        events=events,
        stopwatch=stopwatch,
        steady_clock=steady_clock,
        calendar=calendar,
        woke_at=woke_at,
        first_day=run.today - timedelta(woke_at // DAY),
        past=past,
        album=run.store.path.with_name("photos") if run.store else None,
        seed=run.seed,
        paced=run.paced,
    )


def _body(scenario: Scenario, backend: Backend, controllers: Controllers, events: Events, run: RunSettings) -> Body:
    robot = backend.robot
    site = _own_site(backend.site, scenario.mapping, run.store)
    clock = Clock()
    worker = Worker(clock, run.paced)
    beliefs = Beliefs(robot, site, backend.start, worker, run.seed)
    if scenario.mapping and robot.ranger:
        beliefs.localiser.mapper = Mapper(backend.start, min(robot.ranger.range, MAPPING_REACH))
    arm = None
    if backend.arm:
        from ...skills.contact.arm import Arm  # it needs MuJoCo, which is slow to import

        notes = run.store.path.with_name("arm") if run.store else None
        arm = Arm(backend.arm, robot, site, beliefs, clock, worker, events, notes)
    return Body(robot, site, beliefs, clock, worker, events, arm, backend.graph, controllers)


def _own_site(site: Site, mapping: bool, store: Store | None) -> Site:
    """With the places that an operator has named, in a table of its own, since more may be added."""
    if mapping and site.kind == "mapped":  # bounds still hold, or it would explore an empty floor for ever
        site = replace(site, grid=Grid.empty(0, 0, 1, 1, 1.0), kind="open", keep_out=None)
    named = read_places(store.path.parent) if store else {}
    usable = {name: one for name, one in named.items() if not (site.obstruction(one.point) or site.place_named(name))}
    return replace(site, places={**site.places, **usable})


def _waking_time(left_off: float | None, time_of_day: float | None) -> float:
    """A simulated robot goes on from where it left off, or sleeps until the time of day that was asked for."""
    if left_off is None:
        return FIRST_MORNING if time_of_day is None else time_of_day
    return left_off if time_of_day is None else round(latest(time_of_day, left_off)) + DAY
