# Synthetic: CONE is an input.
delivery_year: 2026/2027
region: {eford: 6%}
cone_areas:
  1: {cone: 200000}
  2: {cone: 200000}
  3: {cone: 200000}
  4: {cone: 200000}
areas:
  RTO: {reliability_requirement: 115000, net_eas: 30000}
