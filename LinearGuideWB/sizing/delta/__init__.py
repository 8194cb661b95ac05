"""The forces that the arms of a delta put on its carriages."""
