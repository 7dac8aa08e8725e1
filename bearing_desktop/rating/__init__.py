"""One bearing under one duty: equivalent load, life, lubrication, checks and the working."""
