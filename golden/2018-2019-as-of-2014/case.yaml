# The day on which the auction for 2017/2018 opened, before ER14-2940 and ER15-623.
as_of: 2014-05-12
