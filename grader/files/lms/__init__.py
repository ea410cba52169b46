"""The files that Moodle, Canvas and Blackboard hand out and take back.

Private: programs use the names that `grader` itself exports.
"""
