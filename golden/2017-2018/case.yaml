incremental: [first]
