"""`grader analyze`: the reference solver on a machine of the user's own."""
