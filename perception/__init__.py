"""Readings into beliefs."""
