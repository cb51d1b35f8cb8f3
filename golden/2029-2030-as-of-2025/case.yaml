# The day on which the auction for 2027/2028 opened, before ER26-455 and the second collar.
as_of: 2025-12-04
