"""Planning, following and docking."""
