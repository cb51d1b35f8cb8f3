with: [INCREMENTAL-PROPOSAL]
incremental: [third]
