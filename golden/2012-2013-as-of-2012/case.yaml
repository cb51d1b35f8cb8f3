# Before the settlement of ER12-513.
as_of: 2012-12-01
