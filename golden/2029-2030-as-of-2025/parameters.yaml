# Synthetic: CONE is still escalated, and Area 5 follows Area 3.
delivery_year: 2029/2030
region: {elcc: 80%}
cone_areas:
  1: {prior_cone: 140000, index_change: 3%}
  2: {prior_cone: 146000, index_change: 3%}
  3: {prior_cone: 150000, index_change: 3%}
  4: {prior_cone: 148000, index_change: 3%}
areas:
  RTO: {reliability_requirement: 100000, net_eas: 60000}
