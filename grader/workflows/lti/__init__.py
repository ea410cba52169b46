"""Assignments that students open from inside an LMS, by LTI 1.3."""
