"""BehaviorTree.CPP's script language: its parser, its operators, and running it on a blackboard."""
