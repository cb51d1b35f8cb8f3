# Synthetic: the year as the rules stood before its own filings.
delivery_year: 2026/2027
region: {elcc: 78%, asset_life_factor: 1.02}
cone_areas:
  1: {prior_cone: 128000, index_change: 3%}
  2: {prior_cone: 129000, index_change: 3%}
  3: {prior_cone: 130000, index_change: 3%}
  4: {prior_cone: 131000, index_change: 3%}
areas:
  RTO: {reliability_requirement: 146000, net_eas: 60000}
