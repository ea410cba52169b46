"""LTI 1.3, for any LMS. pylti1p3next signs and verifies; this adds the checks that it leaves out."""
