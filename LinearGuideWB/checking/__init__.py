"""From a document to a problem, and on to one result. It changes none of the inputs."""
