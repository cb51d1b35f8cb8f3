incremental: [first, conditional, second, third]
