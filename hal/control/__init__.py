"""Controllers as plugins, and the process in which they and the governor run on hardware."""
