# Synthetic: offers for Great Britain's curve, in pounds a kW-year.
delivery_year: 2027/2028
