# Synthetic.
delivery_year: 2016/2017
auction: third
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11100, strpt_share: 168, gross_cone: 400, net_cone: 320}
  MAAC: {reliability_requirement: 4300, strpt_share: 66, cetl: 1000, gross_cone: 400, net_cone: 300}
forecast:
  - {area: MAAC, base_peak: 4400, updated_peak: 4130, requirement_fall: 300}
  - {area: WEST, base_peak: 4800, updated_peak: 4710, requirement_fall: 60}
  - {area: DOM, base_peak: 600, updated_peak: 610, requirement_fall: -10}
lse:
  - {area: MAAC, name: Supplier A, obligation: 3000}
  - {area: MAAC, name: Supplier B, obligation: 1000}
