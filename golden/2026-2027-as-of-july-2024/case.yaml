# The day on which the auction for 2025/2026 opened, before ER25-682 and the collar.
as_of: 2024-07-17
