"""The hardware abstraction layer: the robot interface, its messages, the safety governor, and the backends."""

from .control.controller import Controller
from .hardware import Hardware
from .messages import Charge, Command, Imu, Odometry, Readings, Scan

__all__ = ["Charge", "Command", "Controller", "Hardware", "Imu", "Odometry", "Readings", "Scan"]
