"""Tools for the authors of trees: drawings, the node reference, and dry runs with no robot."""
