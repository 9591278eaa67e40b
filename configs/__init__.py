"""Shipped personalities, robots, worlds, trees and scenarios, and the one reader of users' files."""

from .schemas.scenario import load_scenario

__all__ = ["load_scenario"]
