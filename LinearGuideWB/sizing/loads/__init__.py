"""From a duty cycle to the forces and moments on each block."""
