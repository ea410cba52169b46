"""Moodle's web services, with a teacher's own token: the ones that its mobile app uses."""
