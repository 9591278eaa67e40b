"""The nodes for tasks: those that serve the queue, `Once`, and the leaves that meet, ask and alert people."""
