"""`grader moodle`. Each job is first a plan, which changes nothing and can be shown, and is then carried out."""
