calendar: 2015-08-10
