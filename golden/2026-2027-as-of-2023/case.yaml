# After ER22-2984, and before ELCC ratings and CONE Area 5.
as_of: 2023-06-01
