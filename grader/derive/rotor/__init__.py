"""Problems derived from a rotor, worked by the sums of its forces and of its moments."""
