"""What a rail, a block or an axis stores, and what follows from that."""
