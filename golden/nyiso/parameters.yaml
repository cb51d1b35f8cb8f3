# Synthetic: requirements and offers for New York's curves, in $/kW-month.
delivery_year: 2025/2026
areas:
  NYCA: {requirement: 36000}
  G-J: {requirement: 12000}
  NYC: {requirement: 8300}
  LI: {requirement: 5100}
