"""The files that Moodle, Canvas and Blackboard hand out and take back."""
