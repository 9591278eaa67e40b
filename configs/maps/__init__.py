"""Where things are: ROS maps, terrain, recorded walkers, and the site that a robot is told about."""
