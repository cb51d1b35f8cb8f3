# Synthetic.
delivery_year: 2016/2017
auction: conditional
region: {irm: 15%, eford: 6%}
areas:
  RTO: {reliability_requirement: 11900, gross_cone: 400, net_cone: 320}
  MAAC: {reliability_requirement: 4620, conditional_mw: 50, cetl: 1000, gross_cone: 400, net_cone: 300}
