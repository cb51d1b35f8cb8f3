# Synthetic: an offset so low that Net CONE sets point 1.
delivery_year: 2025/2026
region: {elcc: 79%}
areas:
  RTO: {reliability_requirement: 140000, gross_cone: 450, net_cone: 380}
