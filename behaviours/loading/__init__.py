"""From XML files to a tree of nodes, with every mistake found on the way."""
