"""The steps of a planar linkage, group by group, as a lecturer works them."""
