"""What `thymos doctor` says of each sensor's clock: each figure, where it comes from, and how sure it is."""

from typing import Literal, NamedTuple

from .sensor_clocks import CORRECTED, NEGLIGIBLE, REFERENCE, ClockReport, SensorClocks
from .topics import RosTopic

SKEW = 0.25  # s between a stamp and its arrival, from which a fast topic's clock is suspect
FAST = 2.0  # Hz
WORST_DRIFT = 100.0  # ppm, which is 0.36 s an hour
SYNCHRONISE = "Synchronise the clocks, with chrony or the like."
STAMP = "Have its driver stamp each message with the time of the measurement."
DRIVE = "Run the doctor with --seconds 30, and meanwhile drive the robot yourself, turning left and right."


class ClockVerdict(NamedTuple):
    """The doctor's words on one clock: how grave it is, what was found, and how to mend it."""

    level: Literal["ok", "note", "warning"]
    message: str
    fix: str = ""


def judge_clock(topic: RosTopic, wheels: RosTopic | None, clocks: SensorClocks) -> ClockVerdict:
    """`wheels` is the odometry's topic, if it has stamps to compare with."""
    report = clocks.report(topic.key)
    if report.least_delay is None:
        fault = "its stamps stand still" if clocks.is_stuck(topic.key) else "its stamps are zero"
        level = "warning" if topic.key in (REFERENCE, "scan", "pose") else "note"
        return ClockVerdict(level, f"{fault}, so its clock cannot be judged, nor its latency allowed for.", STAMP)
    verdicts = [_by_motion(topic, wheels, clocks)] if wheels and clocks.shows_turns(topic.key) else []
    verdicts.append(_by_arrivals(topic, report.least_delay, report))
    if report.steps:
        times = "once" if report.steps == 1 else f"{report.steps} times"
        verdicts.append(ClockVerdict("warning", f"Its clock stepped {times}.", "Have chrony slew it, and not step it."))
    if report.correction:
        verdicts.append(ClockVerdict("ok", "A run corrects this, once it has measured it too."))
    gravest = max(verdicts, key=lambda verdict: ("ok", "note", "warning").index(verdict.level))
    return gravest._replace(message=f"clock: {' '.join(verdict.message for verdict in verdicts)}")


def _by_motion(topic: RosTopic, wheels: RosTopic, clocks: SensorClocks) -> ClockVerdict:
    report = clocks.report(topic.key)
    if report.offset is None or report.offset_error is None:
        if clocks.contradicts_wheels(topic.key):
            message = f"Offset unknown: its turns do not match those of {wheels.name} at any offset."
            return ClockVerdict("warning", message, "Check which way up it is mounted, and whether the wheels slip.")
        return ClockVerdict("note", "Offset unknown: it has not shown enough turns.", DRIVE)
    way = "ahead of" if report.offset > 0 else "behind"
    message = f"By motion, {_span(report.offset)} {way} {wheels.name}, to within {_span(report.offset_error)}."
    if abs(report.offset) <= report.offset_error + NEGLIGIBLE:
        return ClockVerdict("ok", message)
    if topic.key not in CORRECTED:
        return ClockVerdict("note", f"{message} Thymos does not use its stamps, but other nodes may.", SYNCHRONISE)
    return ClockVerdict("warning", message, f"{SYNCHRONISE} If they agree, its driver stamps at the wrong moment.")


def _by_arrivals(topic: RosTopic, delay: float, report: ClockReport) -> ClockVerdict:
    age = f"{_span(delay)} {'old' if delay >= 0 else 'in the future'}"
    message = f"By arrivals, stamps are {age} (latency and offset together)"
    is_suspect = delay < -SKEW or (delay > SKEW and topic.rate >= FAST)
    if report.drift_ppm is None or report.drift_error_ppm is None:
        message += "; drift unknown."
    else:
        message += f", and drift {round(report.drift_ppm):+} ppm, to within {max(1, round(report.drift_error_ppm))}."
        is_suspect |= abs(report.drift_ppm) > report.drift_error_ppm + WORST_DRIFT
    return ClockVerdict("warning", message, SYNCHRONISE) if is_suspect else ClockVerdict("ok", message)


def _span(seconds: float) -> str:
    return f"{abs(seconds) * 1000:.0f} ms" if abs(seconds) < 1 else f"{abs(seconds):.3f} s"
