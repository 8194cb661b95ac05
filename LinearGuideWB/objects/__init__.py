"""The seven proxies that documents name, and nothing else."""
