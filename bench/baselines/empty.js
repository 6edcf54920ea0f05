// An empty script: what Node needs to start.
