"""The panel that moves a carriage."""
