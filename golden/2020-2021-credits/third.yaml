# Synthetic. MAAC has a tenth of the fall in load. WEST has the rest, but its requirement rises.
delivery_year: 2020/2021
auction: third
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11000, gross_cone: 400, net_cone: 320}
forecast:
  - {area: MAAC, base_peak: 4400, updated_peak: 4399, requirement_fall: 300}
  - {area: WEST, base_peak: 4800, updated_peak: 4791, requirement_fall: -10}
