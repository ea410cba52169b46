"""Exams on paper: the answer sheet that is printed, and what its scanned pages mean for the marks."""
