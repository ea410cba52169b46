"""Lumped vibrating systems: masses, a lever and rotors, on springs, dampers and shafts."""
