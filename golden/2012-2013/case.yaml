calendar: 2009-05-04
