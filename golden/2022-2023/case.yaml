calendar: 2021-05-19
