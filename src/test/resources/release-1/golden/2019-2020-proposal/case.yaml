with: [INCREMENTAL-PROPOSAL]
incremental: [supplemental, third]
