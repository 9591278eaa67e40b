"""Leaves for ROS 2, for controllers, and for the robot's health."""

from collections.abc import Generator, Mapping
from typing import Annotated, Any

from ...configs.reading.document import read_fields
from ...core.errors import ThymosError, suggest
from ...core.events import Notice
from ...hal.control.controller_host import Verb
from ...perception.beliefs import Beliefs
from ...perception.health.modes import ModeName
from ...skills import Body, Outcome
from ...skills.ros_calls import NO_ROS, SERVER_PATIENCE, RunAction
from ..engine.declaration import node
from ..engine.ports import Out

NODE_GROUP = "Robot"

Waiting = Generator[None, None, Outcome]
Type = Annotated[str, "Such as std_msgs/msg/String."]
FieldsPort = Annotated[Any, "Fields as YAML, such as `a: 1, b: {c: 2}`; or an entry that holds a message."]
NamePort = Annotated[str, "Within the robot's namespace, unless it starts with /."]
Latched = Annotated[bool, "Whether the topic keeps its last message for latecomers."]
Part = Annotated[str, "Give only this part of it, such as pose.position.x."]
Which = Annotated[str, "Its name in the robot file."]


def _fields(given: Any) -> Mapping[str, Any]:
    return given if isinstance(given, Mapping) else read_fields(str(given or ""))


def _part(value: Any, path: str) -> Any:
    for key in filter(None, path.split(".")):
        if isinstance(value, list) and key.isdecimal() and int(key) < len(value):
            value = value[int(key)]
        elif isinstance(value, dict) and key in value:
            value = value[key]
        else:
            raise ThymosError(
                f'there is no field "{key}". {suggest(key, value if isinstance(value, dict) else (), "fields")}'
            )
    return value


@node
def ros_publish(
    body: Body,
    topic: NamePort,
    type: Type,
    message: FieldsPort = None,
    data: Annotated[Any, "The field `data`, taken as it is."] = None,
    latched: Latched = False,
    timeout: Annotated[float, "Seconds to wait for a subscriber, before it publishes to none."] = 1.0,
) -> Waiting:
    """Publishes one message. The robot's own command topics are refused."""
    if (graph := body.ros) is None:
        return NO_ROS
    from ...hal.ros2.fields import filled

    publisher = graph.publisher(topic, type, latched)
    timer = body.clock.timer(timeout)
    made = filled(publisher.msg_type(), {**_fields(message), **({} if data is None else {"data": data})})
    while not (latched or publisher.get_subscription_count() or timer.expired):
        yield
    publisher.publish(made)
    return Outcome(True)


@node
def ros_wait_for_message(
    body: Body,
    topic: NamePort,
    type: Type,
    message: Annotated[Out[Any], "What came."],
    field: Part = "",
    latched: Latched = False,
    timeout: Annotated[float | None, "Seconds; by default, until halted."] = None,
) -> Waiting:
    """Succeeds on the next message, or at once on a latched one. Fails when the time is up."""
    if (graph := body.ros) is None:
        return NO_ROS
    from ...hal.ros2.fields import plain

    inbox = graph.inbox(topic, type, latched)
    timer = body.clock.timer(timeout or 0.0)
    seen = 0 if latched else inbox.count
    while inbox.count == seen:
        if timeout is not None and timer.expired:
            return Outcome(False, f"nothing came on {graph.in_full(topic)}")
        yield
    message.set(_part(plain(inbox.messages[-1]), field))
    return Outcome(True)


@node
def ros_call_service(
    body: Body,
    service: NamePort,
    type: Annotated[str, "Such as std_srvs/srv/Trigger."],
    response: Annotated[Out[Any], "The answer."],
    request: FieldsPort = None,
    field: Part = "",
    timeout: Annotated[float, "Seconds for the server to be there and answer."] = SERVER_PATIENCE,
) -> Waiting:
    """Calls a service. Fails with no answer in time, or if the answer has a field `success` that is false."""
    if (graph := body.ros) is None:
        return NO_ROS
    from ...hal.ros2.fields import filled, plain

    client = graph.client(service, type)
    timer = body.clock.timer(timeout)
    call = None
    asked = filled(client.srv_type.Request(), _fields(request))
    try:
        while call is None or not call.done():
            if timer.expired:
                return Outcome(False, f"{graph.in_full(service)} does not answer")
            if call is None and client.service_is_ready():
                call = client.call_async(asked)
            yield
    finally:
        if call and not call.done():
            client.remove_pending_request(call)
    assert call
    response.set(_part(answer := plain(call.result()), field))
    return Outcome(answer.get("success") is not False, str(answer.get("message", "")))


@node
def ros_action(
    action: NamePort,
    type: Annotated[str, "Such as nav2_msgs/action/Spin."],
    feedback: Annotated[Out[Any], "The latest, while it runs."],
    result: Annotated[Out[Any], "When it has ended."],
    goal: FieldsPort = None,
    drives: Annotated[bool, "Whether the server drives the base, which is then given up to it."] = False,
    timeout: Annotated[float, "Seconds for the server to be there and accept."] = SERVER_PATIENCE,
) -> RunAction:
    """Runs an action, and succeeds if that does. A halt or a pause cancels its goal."""
    return RunAction(action, type, _fields(goal), drives, timeout, feedback.set, result.set)


def _ask_controller(body: Body, verb: Verb, controller: str) -> Waiting:
    assert body.controllers
    answer = body.controllers.ask(verb, controller)
    while not answer.done():
        yield
    if refusal := answer.result():
        body.events.emit(Notice(f'The controller "{controller}" did not {verb}: {refusal.rstrip(".")}.'))
    return Outcome(not refusal, refusal or "")


@node
def start_controller(body: Body, controller: Which) -> Waiting:
    """Starts a controller, and first stops any other that commands its part."""
    return (yield from _ask_controller(body, "start", controller))


@node
def stop_controller(body: Body, controller: Which) -> Waiting:
    """Stops a controller."""
    return (yield from _ask_controller(body, "stop", controller))


@node
def reload_controller(body: Body, controller: Which) -> Waiting:
    """Loads a controller's file again. If that fails, the old one goes on."""
    return (yield from _ask_controller(body, "reload", controller))


@node
def is_mode(beliefs: Beliefs, mode: Annotated[ModeName, "Which."]) -> bool:
    """Whether the robot's health has put it in this mode."""
    return beliefs.health.mode.name == mode
