"""What every node is made of: its life cycle, ports, blackboard and context, and the `@node` declaration."""
