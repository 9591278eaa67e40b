"""Statements that are kept as they were said, since the grammar cannot take them apart, and quoting them back."""
