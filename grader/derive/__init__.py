"""From a machine to a whole problem: its data, statement, steps and mistakes. No step uses a solver."""
