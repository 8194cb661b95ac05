"""Fields, tables, panels and transactions. They know nothing of guides."""
