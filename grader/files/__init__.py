"""Tables, JSON, YAML and zips, as people save them.

Private: programs use the names that `grader` itself exports.
"""
