"""Words about company and routines: asking for distance, and asking what the robot has learnt."""
