# The day on which this year's Base Residual Auction opened, after the settlement of ER12-513.
as_of: 2013-05-13
