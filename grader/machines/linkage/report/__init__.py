"""What `analyze` says of a linkage: its tables, its equations and the plots of its cycle."""
