"""The hardware abstraction layer: the robot interface, its messages, the safety governor, and the backends."""

from .control.controller import Controller
from .hardware import Hardware
from .messages import (
    Appearance,
    CarrierState,
    Charge,
    Command,
    GripperCommand,
    Imu,
    Odometry,
    Readings,
    Scan,
    ThingSighting,
)

__all__ = [
    "Appearance",
    "CarrierState",
    "Charge",
    "Command",
    "Controller",
    "GripperCommand",
    "Hardware",
    "Imu",
    "Odometry",
    "Readings",
    "Scan",
    "ThingSighting",
]
