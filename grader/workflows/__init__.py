"""Whole jobs, such as generate and grade: the only place that joins the layers below."""
