"""The figures of friction faces: a screw jack where there is a thread, and otherwise the first face."""
