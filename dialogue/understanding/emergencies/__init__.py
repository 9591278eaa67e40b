"""Telling a call for help from words that only sound like one."""
