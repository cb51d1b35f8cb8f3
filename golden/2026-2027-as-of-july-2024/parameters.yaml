# Synthetic: the curve of ER22-2984, whose CONE is given, with the EE add-back.
delivery_year: 2026/2027
region: {elcc: 80%, asset_life_factor: 1.02}
cone_areas:
  1: {cone: 200000}
  2: {cone: 200000}
  3: {cone: 200000}
  4: {cone: 200000}
areas:
  RTO: {reliability_requirement: 100000, ee_addback: 1000, net_eas: 54800}
