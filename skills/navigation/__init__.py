"""Moving the base: planning and following paths, avoiding people, docking and exploring."""
