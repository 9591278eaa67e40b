"""Arms and legs: their models from URDF or MJCF files, and the messages of their controllers."""
