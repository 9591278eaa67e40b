"""What the robot wants: its drives and mood, the rules that close goals, and the goal that it pursues."""
