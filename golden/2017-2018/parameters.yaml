# Synthetic: maximums on limited and extended summer capacity.
delivery_year: 2017/2018
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11500, max_limited: 500, max_sub_annual: 1000, gross_cone: 400, net_cone: 320}
  MAAC: {reliability_requirement: 4600, cetl: 1000, gross_cone: 400, net_cone: 300}
