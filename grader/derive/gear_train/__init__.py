"""A problem from a gear train: mesh by mesh and by Willis, and then the torques."""
