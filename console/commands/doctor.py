"""`thymos doctor`: checking a robot's ROS 2 topics."""

from ...configs.schemas.robot import load_robot
from ...hal.ros2.doctor import examine
from ..terminal.output import counted, json_lines, say


def examine_robot(robot: str, seconds: float, as_json: bool) -> int:
    with json_lines(as_json) as lines:
        findings = examine(load_robot(robot), seconds)
        width = max(len(finding.topic) for finding in findings)
        for finding in findings:
            if lines:
                lines.write(**finding._asdict() | {"clock": finding.clock and finding.clock._asdict()})
                continue
            say(f"{finding.level:<8}{finding.topic:<{width}}  {finding.message[0].upper()}{finding.message[1:]}")
            if finding.fix:
                say(f"{'':<{width + 10}}{finding.fix}")
        errors = sum(finding.level == "error" for finding in findings)
        say(f"Not ready: {counted(errors, 'error')}." if errors else "Ready.")
    return 1 if errors else 0
