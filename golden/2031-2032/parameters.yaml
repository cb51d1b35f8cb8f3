# Synthetic: no collar, and this year's asset life factor.
delivery_year: 2031/2032
region: {elcc: 77%}
cone_areas:
  1: {prior_cone: 227000, index_change: 2.8%}
  2: {prior_cone: 234000, index_change: 2.8%}
  3: {prior_cone: 241000, index_change: 2.8%}
  4: {prior_cone: 248000, index_change: 2.8%}
  5: {prior_cone: 255000, index_change: 2.8%}
areas:
  RTO: {reliability_requirement: 150000, net_eas: 125000}
