"""The eight proxies that documents name, and nothing else."""
