"""Rewriting a sentence into another style, and learning styles from text."""
