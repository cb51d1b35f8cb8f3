calendar: 2021-05-19
simulate: 40
