"""Nav2's nodes, over this project's own skills."""
