"""Building the parts of an agent that outlast an edit of its personality."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from ...behaviours.loading.registry import Registry, load_registry
from ...configs.maps.site import Site
from ...configs.schemas.places import read_places
from ...configs.schemas.scenario import Scenario
from ...configs.schemas.taught_views import TaughtViews
from ...core.calendar import Calendar
from ...core.clock import Clock
from ...core.events import Events
from ...core.grid import Grid
from ...core.stopwatch import Stopwatch
from ...core.timekeeping import StartTime, Timekeeper
from ...core.worker import Worker
from ...hal.control.controller_host import Controllers
from ...hal.governor import Governor
from ...hal.interface import Backend
from ...perception.beliefs import Beliefs
from ...perception.mapping.live_mapping import LiveMapping
from ...skills.body import Body
from ...skills.runner import Runner
from ..conversation.accounts.diary import Diary
from ..conversation.mailbox import Mailbox
from ..errands.keeper import WorldKeeper
from ..memory.drop_keeper import DropKeeper
from ..memory.household_keeper import HouseholdKeeper
from ..memory.journal import Journal
from ..memory.key_value_store import KeyValueStore
from ..memory.memory import Memory, Past
from ..memory.store import Store
from ..memory.writer import StoreWriter
from ..models.model_access import ModelAccess
from ..models.model_client import ModelClient
from ..policy.costs import CostBook
from ..tasks.alerts import Alerts
from ..tasks.queue import TaskQueue
from ..tasks.scheduler import Scheduler
from ..tasks.workload import StoredParts
from .overrides import Overrides
from .tree_ticker import TreeTicker


@dataclass(frozen=True)
class RunSettings:
    """How one run differs from another of the same scenario. A `paced` loop keeps to the wall clock, and never waits.

    `nodes` are a program's own. `is_real` holds on hardware.
    """

    seed: int
    paced: bool
    nodes: Iterable[object]
    store: Store | None
    start: StartTime
    is_real: bool


@dataclass(frozen=True)
class LastingParts:
    """What outlasts a change of character.

    `steady_clock` runs on in a pause, when people may still be answered; the body's clock does not. A simulated
    power cut replaces what is `stored`.
    """

    body: Body
    runner: Runner
    governor: Governor
    overrides: Overrides
    ticker: TreeTicker
    mailbox: Mailbox
    stored: StoredParts
    models: ModelAccess
    registry: Registry
    events: Events
    stopwatch: Stopwatch
    steady_clock: Clock
    timekeeper: Timekeeper
    album: Path | None
    run: RunSettings

    @property
    def calendar(self) -> Calendar:
        return self.timekeeper.calendar


def assemble(
    scenario: Scenario, backend: Backend, governor: Governor, controllers: Controllers, events: Events, run: RunSettings
) -> LastingParts:
    body = _body(scenario, backend, controllers, events, run)
    timekeeper = Timekeeper(scenario.personality.time_zone, run.start, Past.of(run.store).end, run.paced)
    steady_clock = Clock()
    stopwatch = Stopwatch(events)
    return LastingParts(
        body=body,
        runner=Runner(body, events, governor.stop, stopwatch),
        governor=governor,
        overrides=Overrides(governor, steady_clock, events),
        ticker=TreeTicker(body.clock, runs_once=scenario.tree is not None),
        mailbox=Mailbox(),
        stored=read_stored(run, timekeeper, steady_clock, events),
        models=ModelAccess(ModelClient(run.paced) if scenario.models else None, events),
        registry=load_registry(scenario.personality.plugins, run.nodes),
        events=events,
        stopwatch=stopwatch,
        steady_clock=steady_clock,
        timekeeper=timekeeper,
        album=run.store.path.with_name("photos") if run.store else None,
        run=run,
    )


def read_stored(run: RunSettings, timekeeper: Timekeeper, clock: Clock, events: Events) -> StoredParts:
    store = run.store
    calendar = timekeeper.calendar
    writer = StoreWriter(store, clock, run.paced, events)
    journal = Journal(writer, calendar, clock)
    queue = TaskQueue(store, writer, journal, calendar, events, run.seed)
    alerts = Alerts(store, writer, journal, calendar, clock, events)
    world = WorldKeeper(KeyValueStore("world", store, writer), calendar, clock)
    diary = Diary(KeyValueStore("diary", store, writer), calendar, clock)
    household = HouseholdKeeper(KeyValueStore("household", store, writer), calendar, clock)
    erasers = [journal.erase, queue.erase, alerts.erase, world.erase, diary.erase, household.erase]
    return StoredParts(
        is_durable=store is not None,
        past=Past.of(store),
        writer=writer,
        journal=journal,
        memory=Memory(store, timekeeper, writer, erasers),
        queue=queue,
        scheduler=Scheduler(queue, calendar, alerts, events),
        alerts=alerts,
        entries=KeyValueStore("leaves", store, writer),
        once_marks=KeyValueStore("once", store, writer),
        world=world,
        diary=diary,
        drops=DropKeeper(KeyValueStore("drops", store, writer) if store else None, calendar, clock),
        household=household,
        costs=CostBook(KeyValueStore("costs", store, writer)),
    )


def _body(scenario: Scenario, backend: Backend, controllers: Controllers, events: Events, run: RunSettings) -> Body:
    robot = backend.robot
    site = _own_site(backend.site, scenario.mapping, run.store)
    clock = Clock()
    worker = Worker(clock, run.paced)
    beliefs = Beliefs(robot, site, backend.start, worker, run.seed)
    if scenario.mapping and robot.ranger:
        localiser = beliefs.localiser
        mapping = LiveMapping(robot, localiser, beliefs.obstacles, worker, scenario.extend_map, scenario.close_loops)
        beliefs.mapping = mapping
        localiser.mapper = mapping.mapper
    arm = None
    if backend.arm:
        from ...skills.contact.arm import Arm  # it needs MuJoCo, which is slow to import

        notes = run.store.path.with_name("arm") if run.store else None
        arm = Arm(backend.arm, robot, site, beliefs, clock, worker, events, notes)
    views = TaughtViews(run.store.path.with_name("views") if run.store else None)
    return Body(robot, site, beliefs, clock, worker, events, arm, backend.graph, controllers, views)


def _own_site(site: Site, mapping: bool, store: Store | None) -> Site:
    """With the places that an operator has named, in a table of its own, since more may be added."""
    if mapping and site.kind == "mapped":  # bounds still hold, or it would explore an empty floor for ever
        site = replace(site, grid=Grid.empty(0, 0, 1, 1, 1.0), kind="open")
    named = read_places(store.path.parent) if store else {}
    usable = {name: one for name, one in named.items() if not (site.obstruction(one.point) or site.place_named(name))}
    return replace(site, places={**site.places, **usable})
