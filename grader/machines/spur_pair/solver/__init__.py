"""The mechanics of a pair of involute gears: how they are cut, how they mesh and what they carry."""
