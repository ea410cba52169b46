"""A wheel or a spool that rolls or slips on a plane."""
